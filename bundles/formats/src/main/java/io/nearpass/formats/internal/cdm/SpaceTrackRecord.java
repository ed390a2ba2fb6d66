package io.nearpass.formats.internal.cdm;

import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Message;
import io.nearpass.formats.internal.ndm.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A CDM as Space-Track flattens it into JSON or CSV. Each object's keys begin with SAT1_ or SAT2_, units and the
 * fractions of times have columns of their own, and comments keep their text.
 */
final class SpaceTrackRecord {
    /** A key that every such record has. */
    static final String KEY = "SAT1_OBJECT_DESIGNATOR";

    private static final List<String> PREFIXES = List.of("", "SAT1_", "SAT2_");
    private static final int MILLISECOND_DIGITS = 3;
    private static final int MICROSECOND_DIGITS = 6;

    private SpaceTrackRecord() {}

    /** Returns the message as KVN would have it, whatever the order of the columns. */
    static Message unfold(Message flat) {
        Section all = new Section(flat.source(), flat.line(), "the message");
        flat.fields().forEach(all::add);
        all.require(KEY);
        List<Field> fields = new ArrayList<>();
        for (String prefix : PREFIXES) {
            if (!prefix.isEmpty()) {
                fields.add(new Field(flat.source(), flat.line(), "OBJECT", "OBJECT" + PREFIXES.indexOf(prefix)));
            }
            flat.fields().stream()
                    .filter(field -> prefixOf(field.key()).equals(prefix))
                    .flatMap(field -> unfold(field, field.key().substring(prefix.length()), all).stream())
                    .forEach(fields::add);
        }
        return new Message(flat.source(), flat.line(), fields, List.of(), Message.Ending.CLOSED);
    }

    private static String prefixOf(String key) {
        return key.startsWith("SAT1_") || key.startsWith("SAT2_") ? key.substring(0, "SAT1_".length()) : "";
    }

    private static Optional<Field> unfold(Field field, String key, Section all) {
        if (key.startsWith("COMMENT")) {
            return Field.ofComment(field.source(), field.line(), field.value());
        }
        if (key.equals("OBJECT") || key.endsWith("_UNIT") || key.endsWith("_FRACTION")) {
            return Optional.empty();
        }
        // A table that went through a data frame has its whole numbers as 25544.0.
        String value =
                key.equals("OBJECT_DESIGNATOR") ? field.value().replaceFirst("^(\\d+)\\.0$", "$1") : field.value();
        String fraction = all.find(field.key() + "_FRACTION")
                .filter(part -> field.isKnown() && !field.value().contains("."))
                .map(SpaceTrackRecord::decimals)
                .orElse("");
        String unit = all.find(field.key() + "_UNIT")
                .filter(known -> field.isKnown())
                .map(known -> " [" + known.value() + "]")
                .orElse("");
        return Optional.of(new Field(field.source(), field.line(), key, value + fraction + unit));
    }

    /** The fraction is a count of milliseconds or, where it has more digits, of microseconds. */
    private static String decimals(Field fraction) {
        String digits = Integer.toString(fraction.count());
        if (digits.length() > MICROSECOND_DIGITS) {
            throw fraction.unexpected("field.date", "milliseconds or microseconds");
        }
        int width = Math.max(
                                digits.length(),
                                fraction.value().replaceFirst("\\..*", "").length())
                        > MILLISECOND_DIGITS
                ? MICROSECOND_DIGITS
                : MILLISECOND_DIGITS;
        return "." + "0".repeat(width - digits.length()) + digits;
    }
}
