package io.nearpass.formats.internal.ndm;

import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.formats.internal.tle.Alpha5;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds out which object an orbit data message is about. */
public final class Identity {
    private static final Pattern NUMBER = Pattern.compile("0*+\\d{0,9}");
    private static final Pattern DESIGNATOR =
            Pattern.compile("(\\d{4}|\\d\\d)[- ]?(\\d{3})[- ]?([A-Z]{1,3})", Pattern.CASE_INSENSITIVE);
    private static final int FIRST_LAUNCH_YEAR = 57;

    private Identity() {}

    /** Returns the object. Its id is the catalogue number if there is one, or else OBJECT_ID, or else the name. */
    public static SpaceObject of(Section section) {
        String name = text(section, "OBJECT_NAME");
        String objectId = text(section, "OBJECT_ID");
        String id = section.find("NORAD_CAT_ID")
                .map(field -> number(field.word())
                        .orElseThrow(() -> field.unexpected("field.number", "a number of up to nine digits")))
                .or(() -> number(objectId))
                .or(() -> Stream.of("NORAD_ID", Field.COMMENT + "NORAD_CAT_ID")
                        .flatMap(key -> number(text(section, key)).stream())
                        .findFirst())
                .orElse(objectId.isEmpty() ? name : objectId);
        if (id.isEmpty()) {
            throw section.error("field.missing", section.name() + " has no NORAD_CAT_ID, OBJECT_ID or OBJECT_NAME");
        }
        return new SpaceObject(id, name, designator(objectId));
    }

    private static String text(Section section, String key) {
        return section.find(key).map(field -> field.text().strip()).orElse("");
    }

    private static Optional<String> number(String text) {
        // A table that went through a data frame has its whole numbers as 25544.0.
        String whole = text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        return Optional.of(Alpha5.decode(whole))
                .filter(id -> !id.isEmpty() && NUMBER.matcher(id).matches());
    }

    private static String designator(String objectId) {
        Matcher parts = DESIGNATOR.matcher(objectId);
        if (!parts.matches()) {
            return "";
        }
        String year = parts.group(1);
        String century = year.length() > 2 ? "" : Integer.parseInt(year) < FIRST_LAUNCH_YEAR ? "20" : "19";
        return century + year + "-" + parts.group(2) + parts.group(3).toUpperCase(Locale.ROOT);
    }
}
