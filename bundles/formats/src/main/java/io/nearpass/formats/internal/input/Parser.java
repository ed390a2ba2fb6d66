package io.nearpass.formats.internal.input;

import io.nearpass.api.InputException;

/**
 * Turns a text into items.
 *
 * @param <T> the kind of item
 */
@FunctionalInterface
public interface Parser<T> {
    /** Reports each item or its error to the sink, and throws an {@link InputException} only if it cannot go on. */
    void parse(Text text, Sink<T> sink);
}
