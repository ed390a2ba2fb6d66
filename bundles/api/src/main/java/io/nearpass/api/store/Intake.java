package io.nearpass.api.store;

import java.util.List;

/**
 * What became of a file. Immutable.
 *
 * @param added how many messages or element sets are new
 * @param duplicates how many the store had already
 * @param events the ids of the events that the messages of both kinds belong to
 * @param errors why other items were refused, each with its place; at most the first 100 and a count of the rest
 * @param warnings likewise, doubts about the file
 */
public record Intake(int added, int duplicates, List<Long> events, List<String> errors, List<String> warnings) {
    /** Copies the lists. */
    public Intake {
        events = List.copyOf(events);
        errors = List.copyOf(errors);
        warnings = List.copyOf(warnings);
    }

    /** Returns whether the file held nothing that could be used. */
    public boolean refused() {
        return added + duplicates == 0;
    }
}
