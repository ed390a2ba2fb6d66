package io.nearpass.api.history;

import io.nearpass.api.orbit.SpaceObject;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Error models by object: an input of the covariance model {@code history}. Safe across threads. */
public final class ErrorModels {
    private final Function<String, Optional<HistoryFit>> byId;

    private ErrorModels(Function<String, Optional<HistoryFit>> byId) {
        this.byId = byId;
    }

    /** Returns these models. Of two for one object, the later in the collection holds. */
    public static ErrorModels of(Collection<ErrorModel> models) {
        Map<String, ErrorModel> known = new HashMap<>();
        models.forEach(model -> known.put(model.object().id(), model));
        return new ErrorModels(id -> Optional.ofNullable(known.get(id)).map(HistoryFit::of));
    }

    /** Returns the models that a function, which must be safe across threads, gives for ids. */
    public static ErrorModels from(Function<String, Optional<HistoryFit>> byId) {
        return new ErrorModels(byId);
    }

    /** Returns what is known of an object. */
    public Optional<HistoryFit> find(SpaceObject object) {
        return byId.apply(object.id());
    }

    /** Returns these models, and the others for any object that these lack. */
    public ErrorModels orElse(ErrorModels others) {
        return new ErrorModels(id -> byId.apply(id).or(() -> others.byId.apply(id)));
    }
}
