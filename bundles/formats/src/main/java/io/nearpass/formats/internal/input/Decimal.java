package io.nearpass.formats.internal.input;

/** Decimal numbers as data files write them. */
public final class Decimal {
    private static final int MAX_LENGTH = 400;

    private Decimal() {}

    /**
     * Returns the finite number that a text spells, or NaN. Fortran's exponent letter D is taken, but not the
     * hexadecimal numbers and type suffixes that Java would take.
     */
    public static double parse(String text) {
        if (text.length() > MAX_LENGTH) {
            return Double.NaN;
        }
        try {
            double value = Double.parseDouble(text.replace('D', 'E').replace('d', 'e'));
            char last = text.charAt(text.length() - 1);
            boolean decimal =
                    (last == '.' || Character.isDigit(last)) && text.indexOf('x') < 0 && text.indexOf('X') < 0;
            return decimal && Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
