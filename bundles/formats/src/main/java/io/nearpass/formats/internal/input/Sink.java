package io.nearpass.formats.internal.input;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Where a parser's results go. It keeps the listener's own exceptions apart from errors in the input.
 *
 * @param <T> the kind of item
 */
public final class Sink<T> {
    private final Consumer<T> items;
    private final Consumer<InputException> errors;
    private final Consumer<Finding> warnings;

    /** Creates a sink from the three methods of a listener. */
    public Sink(Consumer<T> items, Consumer<InputException> errors, Consumer<Finding> warnings) {
        this.items = items;
        this.errors = errors;
        this.warnings = warnings;
    }

    /** Reports the item that a step makes, or the input error that it throws. */
    public void offer(Supplier<? extends T> step) {
        T item;
        try {
            item = step.get();
        } catch (InputException e) {
            error(e);
            return;
        }
        deliver(items, item);
    }

    /** Reports an error. */
    public void error(InputException error) {
        deliver(errors, error);
    }

    /** Reports a doubt about a line of a source, or with line 0 about all of it. */
    public void warning(String key, String source, int line, String reason) {
        deliver(warnings, Finding.warning(key, source + (line > 0 ? ":" + line : "") + ": " + reason));
    }

    private static <V> void deliver(Consumer<V> listener, V value) {
        try {
            listener.accept(value);
        } catch (RuntimeException e) {
            throw new ListenerFailure(e);
        }
    }

    /** Carries a listener's exception past the handlers of bad input. */
    public static final class ListenerFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final RuntimeException original;

        ListenerFailure(RuntimeException original) {
            super(original);
            this.original = original;
        }

        /** Returns what the listener threw. */
        public RuntimeException original() {
            return original;
        }
    }
}
