package io.nearpass.api.store;

import java.util.List;

/**
 * Part of a long list. Immutable.
 *
 * @param total the length of the whole list
 */
public record Page<T>(List<T> items, long total) {
    /** Copies the list. */
    public Page {
        items = List.copyOf(items);
    }
}
