package io.nearpass.cli.internal;

import io.nearpass.api.engine.ProviderDescription;
import io.nearpass.formats.rows.Column;
import io.nearpass.formats.rows.Layout;
import io.nearpass.formats.rows.RowWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "List the installed propagators, detectors, covariance models and estimators.",
        footer = "%nExample:%n  nearpass providers --format json")
final class ProvidersCommand implements Action {
    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Session session) {
        RowWriter<ProviderDescription> rows = format.open(
                Layout.of(List.of(
                        Column.of("kind", ProviderDescription::kind).shown("kind"),
                        Column.<ProviderDescription>of("id", p -> p.provider().id())
                                .shown("id"),
                        Column.of("status", ProviderDescription::status).shown("status"),
                        Column.of("ranking", ProviderDescription::ranking).shown("ranking"),
                        Column.of("bundle", p -> p.provider().bundle()),
                        Column.<ProviderDescription>of(
                                        "version", p -> p.provider().version())
                                .shown("version"),
                        Column.of("description", ProviderDescription::description)
                                .shown("description"))),
                session);
        session.engine().providers().forEach(rows);
        rows.finish();
    }
}
