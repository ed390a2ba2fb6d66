package io.nearpass.formats.internal.tle;

/** Catalogue numbers from 100,000 to 339,999 in five characters, the first of them a letter. */
public final class Alpha5 {
    /** The letters that stand for 10 to 33. I and O are left out, as they look like digits. */
    private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

    private Alpha5() {}

    /** Returns an Alpha-5 number in decimal, and any other text as it is. */
    public static String decode(String id) {
        int letter = id.length() == 5 ? LETTERS.indexOf(id.charAt(0)) : -1;
        return letter >= 0 && id.chars().skip(1).allMatch(c -> c >= '0' && c <= '9')
                ? (letter + 10) + id.substring(1)
                : id;
    }
}
