package io.nearpass.views.rows;

import io.nearpass.api.engine.ProviderDescription;
import java.util.List;

/** How installed providers are written. */
public final class ProviderRows {
    private ProviderRows() {}

    /** Returns the layout. */
    public static Layout<ProviderDescription> layout() {
        return Layout.of(List.of(
                Column.of("kind", ProviderDescription::kind).shown("kind"),
                Column.<ProviderDescription>of("id", p -> p.provider().id()).shown("id"),
                Column.of("status", ProviderDescription::status).shown("status"),
                Column.of("ranking", ProviderDescription::ranking).shown("ranking"),
                Column.of("bundle", p -> p.provider().bundle()),
                Column.<ProviderDescription>of("version", p -> p.provider().version())
                        .shown("version"),
                Column.of("description", ProviderDescription::description).shown("description")));
    }
}
