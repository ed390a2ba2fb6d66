package io.nearpass.formats;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Receives what a reader finds, in the order of the input and on the thread that reads. An exception that a listener
 * throws ends the reading and reaches the reader's caller.
 *
 * @param <T> the kind of item
 */
@ConsumerType
public interface ReadListener<T> {
    /** Takes an item that was read. */
    void item(T item);

    /** Takes the reason why an item or a whole file could not be read. Reading goes on with the next. */
    void error(InputException error);

    /** Takes a doubt about the input that no item carries. Its message names the place. */
    void warning(Finding warning);
}
