package io.nearpass.formats;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import java.util.ArrayList;
import java.util.List;

/**
 * A listener that keeps all it is given. Not safe across threads.
 *
 * @param <T> the kind of item
 */
public final class Collected<T> implements ReadListener<T> {
    private final List<T> items = new ArrayList<>();
    private final List<InputException> errors = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();

    /** Creates a listener that holds nothing yet. */
    public Collected() {}

    @Override
    public void item(T item) {
        items.add(item);
    }

    @Override
    public void error(InputException error) {
        errors.add(error);
    }

    @Override
    public void warning(Finding warning) {
        warnings.add(warning);
    }

    /** Returns the items so far. */
    public List<T> items() {
        return List.copyOf(items);
    }

    /** Returns the errors so far. */
    public List<InputException> errors() {
        return List.copyOf(errors);
    }

    /** Returns the warnings so far. */
    public List<Finding> warnings() {
        return List.copyOf(warnings);
    }
}
