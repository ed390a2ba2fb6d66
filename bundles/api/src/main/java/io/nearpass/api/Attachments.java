package io.nearpass.api;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Optional facts, at most one of each class. A reader or provider defines an immutable class for a new kind of fact,
 * and whoever knows that class can look it up. Immutable.
 */
public final class Attachments {
    /** No facts. */
    public static final Attachments NONE = new Attachments(Map.of());

    private final Map<Class<?>, Object> byClass;

    private Attachments(Map<Class<?>, Object> byClass) {
        this.byClass = byClass;
    }

    /** Returns the fact of exactly this class, if there is one. */
    public <T> Optional<T> get(Class<T> type) {
        return Optional.ofNullable(type.cast(byClass.get(type)));
    }

    /** Returns these facts and one more, which replaces any of its class. */
    public Attachments with(Object fact) {
        return withAll(new Attachments(Map.of(fact.getClass(), fact)));
    }

    /** Returns these facts and the others, which win where both have a class. */
    public Attachments withAll(Attachments others) {
        Map<Class<?>, Object> all = new HashMap<>(byClass);
        all.putAll(others.byClass);
        return new Attachments(Map.copyOf(all));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attachments that && byClass.equals(that.byClass);
    }

    @Override
    public int hashCode() {
        return byClass.hashCode();
    }

    @Override
    public String toString() {
        return byClass.values().toString();
    }
}
