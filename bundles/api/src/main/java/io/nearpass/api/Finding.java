package io.nearpass.api;

/**
 * Something that the reader of a result should know: an assumption, a repair, or a limit that was passed. Immutable.
 *
 * @param severity how far it bears on the result
 * @param key stable name for programs, such as {@code covariance.repaired}
 * @param message one sentence for people
 */
public record Finding(Severity severity, String key, String message) {
    /** How far a finding bears on a result, from least to most. */
    public enum Severity {
        /** Background; the result stands. */
        NOTE,
        /** The result rests on a default, a repair or weak input. */
        WARNING,
        /** The method's assumptions do not hold here: the result may be wrong by any amount. */
        INVALID
    }

    /** Returns a {@link Severity#NOTE}. */
    public static Finding note(String key, String message) {
        return new Finding(Severity.NOTE, key, message);
    }

    /** Returns a {@link Severity#WARNING}. */
    public static Finding warning(String key, String message) {
        return new Finding(Severity.WARNING, key, message);
    }

    /** Returns a {@link Severity#INVALID}. */
    public static Finding invalid(String key, String message) {
        return new Finding(Severity.INVALID, key, message);
    }
}
