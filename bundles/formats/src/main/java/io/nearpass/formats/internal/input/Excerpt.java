package io.nearpass.formats.internal.input;

/** Makes text from the input safe to pass on. */
public final class Excerpt {
    private static final int LENGTH = 60;

    private Excerpt() {}

    /** Returns the start of a text in quotes, for a message. */
    public static String quoted(String text) {
        return "'" + printable(text.length() > LENGTH ? text.substring(0, LENGTH) + "..." : text) + "'";
    }

    /** Returns a text with a space for each control code. */
    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i]) || Character.getType(chars[i]) == Character.FORMAT) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }
}
