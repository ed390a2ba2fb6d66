package io.nearpass.api.store;

/**
 * Which part of a long list is wanted. Immutable.
 *
 * @param offset how many items to pass over
 * @param limit the most to return, from 1 to {@link #MAX_LIMIT}
 */
public record PageRequest(long offset, int limit) {
    /** The greatest limit. */
    public static final int MAX_LIMIT = 1000;

    /** The first 50 items. */
    public static final PageRequest FIRST = new PageRequest(0, 50);

    /** Refuses a negative offset, and a limit out of range. */
    public PageRequest {
        if (offset < 0 || limit < 1 || limit > MAX_LIMIT) {
            throw new IllegalArgumentException(
                    "the offset must not be negative, and the limit must be from 1 to " + MAX_LIMIT);
        }
    }
}
