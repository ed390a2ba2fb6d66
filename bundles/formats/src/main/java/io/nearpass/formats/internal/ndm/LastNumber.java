package io.nearpass.formats.internal.ndm;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A number that lost digits at the end of a file is still a number, but lacks the unit or exponent of its neighbours.
 */
public final class LastNumber {
    private static final Pattern FULL_EXPONENT = Pattern.compile(".*[eEdD][-+]\\d\\d+");

    /** How many values before the last show the writer's way with numbers. */
    private static final int STYLE_VALUES = 5;

    private LastNumber() {}

    /** Returns whether the last of some values, which ends a file that has no final line end, seems to be cut. */
    public static boolean looksCut(List<String> values) {
        String last = values.get(values.size() - 1);
        List<String> before = values.subList(Math.max(0, values.size() - 1 - STYLE_VALUES), values.size() - 1);
        boolean lostUnit = before.stream().allMatch(value -> value.endsWith("]"));
        boolean lostExponent =
                !FULL_EXPONENT.matcher(last).matches() && before.stream().allMatch(FULL_EXPONENT.asMatchPredicate());
        return !last.contains("[") && (lostUnit || lostExponent || last.isEmpty());
    }
}
