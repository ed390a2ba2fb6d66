package io.nearpass.detector.classic.internal;

import io.nearpass.astro.screening.Arc;
import io.nearpass.astro.screening.Slice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a filter works out for each arc of a slice. A model is made when first needed, and kept if it covers the whole
 * arc. Not safe across threads.
 */
final class ArcModels<T> {
    private final Slice slice;
    private final Maker<T> maker;
    private final List<@Nullable T> kept;

    /** Models an arc between two times. */
    @FunctionalInterface
    interface Maker<T> {
        T make(Arc arc, double from, double to);
    }

    ArcModels(Slice slice, Maker<T> maker) {
        this.slice = slice;
        this.maker = maker;
        kept = new ArrayList<>(Collections.nCopies(slice.arcs().size(), null));
    }

    /** Returns the model of a pair's primary over the time that the two share. */
    T primary(Pair pair) {
        return model(pair.first(), pair);
    }

    /** Returns the model of a pair's secondary over the time that the two share. */
    T secondary(Pair pair) {
        return model(pair.second(), pair);
    }

    private T model(int place, Pair pair) {
        Arc arc = slice.arcs().get(place);
        if (arc.start() < pair.start() || arc.end() > pair.end()) {
            return maker.make(arc, pair.start(), pair.end());
        }
        T model = kept.get(place);
        if (model == null) {
            model = maker.make(arc, arc.start(), arc.end());
            kept.set(place, model);
        }
        return model;
    }
}
