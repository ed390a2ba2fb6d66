package io.nearpass.formats;

import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.formats.internal.tle.Alpha5;
import java.util.Locale;
import java.util.Optional;

/** Catalogue numbers as users type them. Safe across threads. */
public final class CatalogNumber {
    private CatalogNumber() {}

    /** Returns the id that a decimal or Alpha-5 number stands for, or nothing if the text is neither. */
    public static Optional<String> parse(String text) {
        String decimal = Alpha5.decode(text.strip().toUpperCase(Locale.ROOT));
        return decimal.matches("\\d{1,18}")
                ? Optional.of(SpaceObject.of(decimal).id())
                : Optional.empty();
    }
}
