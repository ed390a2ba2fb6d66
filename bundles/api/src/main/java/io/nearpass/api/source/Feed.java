package io.nearpass.api.source;

import java.util.Locale;
import java.util.stream.Stream;

/**
 * Something to download. Immutable.
 *
 * @param subject a group of CelesTrak's or a catalogue number, where the kind takes one
 */
public record Feed(Kind kind, String subject) {
    /** What is asked of whom. */
    public enum Kind {
        /** The present element sets of a group, or of one object. */
        CELESTRAK("celestrak", "[a-z0-9][a-z0-9-]{0,39}"),
        /** The present element sets of all objects in orbit. */
        SPACE_TRACK_CATALOG("space-track catalog", ""),
        /** All element sets of one object. */
        SPACE_TRACK_HISTORY("space-track history", "[1-9][0-9]{0,8}"),
        /** The account's messages about conjunctions still to come. */
        SPACE_TRACK_CDMS("space-track cdms", "");

        private final String words;
        private final String subjects;

        Kind(String words, String subjects) {
            this.words = words;
            this.subjects = subjects;
        }
    }

    /** Refuses a subject that the kind does not take. */
    public Feed {
        if (!subject.matches(kind.subjects)) {
            throw unknown((kind.words + " " + subject).strip());
        }
    }

    /** Returns the feed that some words name, such as {@code celestrak stations}. */
    public static Feed parse(String text) {
        String words =
                text.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ").replaceFirst(" 0+(?=\\d+$)", " ");
        return Stream.of(Kind.values())
                .filter(kind -> (words + " ").startsWith(kind.words + " "))
                .map(kind -> new Feed(kind, words.substring(kind.words.length()).strip()))
                .findFirst()
                .orElseThrow(() -> unknown(words));
    }

    private static IllegalArgumentException unknown(String words) {
        return new IllegalArgumentException("'" + words + "' is no feed; these are: celestrak GROUP, celestrak NUMBER,"
                + " space-track catalog, space-track history NUMBER, space-track cdms");
    }

    @Override
    public String toString() {
        return (kind.words + " " + subject).strip();
    }
}
