package io.nearpass.views.rows;

import java.util.regex.Pattern;

/** Keeps text from input from acting on whatever shows it. */
public final class PlainText {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private PlainText() {}

    /** Returns a text on one line, with a question mark for each code that a terminal would obey. */
    public static String line(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return CONTROL.matcher(text.replaceAll("\\R|\t", " ")).replaceAll("?");
            }
        }
        return text;
    }

    /** Returns a text that a spreadsheet will not run: an apostrophe goes before what could start a formula. */
    static String cell(String text) {
        String line = line(text);
        String content = line.stripLeading();
        return !content.isEmpty() && "=+-@".indexOf(content.charAt(0)) >= 0 ? "'" + line : line;
    }
}
