package io.nearpass.engine.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.ProviderId;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/** One provider service, from its registration to its departure. The service object is fetched on first use. */
final class Installed<T> {
    /** Highest ranking first, then the longest installed, as in the OSGi service registry. */
    static final Comparator<Installed<?>> PREFERENCE =
            Comparator.<Installed<?>>comparingInt(Installed::ranking).reversed().thenComparingLong(p -> p.serial);

    private final String kind;
    private final long serial;
    private final String bundle;
    private final String version;
    private final Supplier<@Nullable T> source;

    private volatile Map<String, Object> properties;
    private volatile @Nullable T service;
    private volatile boolean departed;
    private volatile boolean setAside;

    Installed(
            String kind,
            long serial,
            String bundle,
            String version,
            Map<String, Object> properties,
            Supplier<@Nullable T> source) {
        this.kind = kind;
        this.serial = serial;
        this.bundle = bundle;
        this.version = version;
        this.properties = Map.copyOf(properties);
        this.source = source;
    }

    String id() {
        return property(Provider.ID).orElse("");
    }

    ProviderId identity() {
        return new ProviderId(id(), bundle, version);
    }

    int ranking() {
        return properties.get(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0;
    }

    Optional<String> property(String key) {
        return Optional.ofNullable(properties.get(key)).map(String::valueOf);
    }

    OptionalDouble number(String key) {
        return properties.get(key) instanceof Number number
                ? OptionalDouble.of(number.doubleValue())
                : OptionalDouble.empty();
    }

    T service() {
        T known = service;
        if (known == null) {
            known = source.get();
            if (known == null) {
                setAside();
                throw new IllegalStateException("its component could not be activated");
            }
            service = known;
        }
        return known;
    }

    void update(Map<String, Object> changed) {
        properties = Map.copyOf(changed);
    }

    void depart() {
        departed = true;
    }

    /** Returns whether it has left or is set aside, so that a successor should do its work. */
    boolean withdrawn() {
        return departed || setAside;
    }

    void setAside() {
        setAside = true;
    }

    boolean isSetAside() {
        return setAside;
    }

    @Override
    public String toString() {
        return kind + " '" + property(Provider.ID).orElse(bundle) + "'";
    }
}
