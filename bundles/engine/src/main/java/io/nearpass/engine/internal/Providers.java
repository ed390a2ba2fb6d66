package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.Provider;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ProviderDescription;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.UnknownProviderException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The installed providers of one kind, and the rules for choosing among them. Safe across threads. */
final class Providers<T> {
    /** How often an item is handed to a successor before it fails. */
    private static final int MAX_SUCCESSORS = 8;

    private final String kind;
    private final Supplier<String> configuredDefault;
    private volatile List<Installed<T>> ranked = List.of();

    /** @param configuredDefault gives the id that the configuration prefers, or an empty string */
    Providers(String kind, Supplier<String> configuredDefault) {
        this.kind = kind;
        this.configuredDefault = configuredDefault;
    }

    String kind() {
        return kind;
    }

    /** Adds a provider, or puts one whose ranking has changed in its new place. */
    synchronized void put(Installed<T> provider) {
        ranked = Stream.concat(without(provider), Stream.of(provider))
                .sorted(Installed.PREFERENCE)
                .toList();
    }

    /** Removes this very provider, and not a replacement that has its id. */
    synchronized void remove(Installed<T> provider) {
        provider.depart();
        ranked = without(provider).toList();
    }

    private Stream<Installed<T>> without(Installed<T> provider) {
        return ranked.stream().filter(other -> !other.equals(provider));
    }

    /** Returns all that are not set aside, whatever their ids. */
    List<Installed<T>> all() {
        return ranked.isEmpty()
                ? ranked
                : ranked.stream().filter(provider -> !provider.isSetAside()).toList();
    }

    /** Returns the providers that can run, best first and one for each id. */
    List<Installed<T>> usable() {
        return usable(provider -> true);
    }

    /** Returns those of them that are wanted, as a new list. */
    List<Installed<T>> usable(Predicate<Installed<T>> wanted) {
        List<Installed<T>> usable = new ArrayList<>();
        for (Installed<T> provider : ranked) {
            if (wanted.test(provider) && provider.equals(find(provider.id()).orElse(null))) {
                usable.add(provider);
            }
        }
        return usable;
    }

    Optional<Installed<T>> find(String id) {
        for (Installed<T> provider : ranked) {
            if (!provider.isSetAside() && provider.id().equals(id)) {
                return Optional.of(provider);
            }
        }
        return Optional.empty();
    }

    /** Returns the provider with the id or, if none is given, the default. A missing default adds a finding. */
    Installed<T> choose(Optional<String> id, Consumer<Finding> findings) {
        if (id.isPresent()) {
            return find(id.get()).orElseThrow(() -> missing(id.get()));
        }
        Installed<T> chosen =
                byDefault().orElseThrow(() -> new UnknownProviderException("no " + kind + " provider is installed"));
        String configured = configuredDefault.get();
        if (!configured.isEmpty() && !configured.equals(chosen.id())) {
            findings.accept(Finding.warning(
                    "provider.default-missing",
                    "the configured default '" + configured + "' is not available, so " + chosen + " ran"));
        }
        return chosen;
    }

    /** Gives work to the chosen provider. If that has left or cannot start, its successor does the work again. */
    <R> R withChosen(Optional<String> id, Consumer<Finding> findings, Function<Installed<T>, R> work) {
        for (int attempt = 0; ; attempt++) {
            Installed<T> provider = choose(id, findings);
            try {
                return work.apply(provider);
            } catch (NearpassException e) {
                if (!provider.withdrawn() || attempt == MAX_SUCCESSORS) {
                    throw e;
                }
            }
        }
    }

    /** Throws {@link UnknownProviderException} if no provider has the id, not even one that is set aside. */
    void require(String id) {
        if (ranked.stream().noneMatch(p -> p.id().equals(id))) {
            throw missing(id);
        }
    }

    private Optional<Installed<T>> byDefault() {
        return find(configuredDefault.get())
                .or(() -> ranked.stream().filter(p -> !p.isSetAside()).findFirst());
    }

    private NearpassException missing(String id) {
        if (ranked.stream().anyMatch(p -> p.id().equals(id))) {
            return new NearpassException(
                    "provider.set-aside",
                    kind + " '" + id + "' hung or did not start, and is set aside until its bundle restarts");
        }
        String present = usable().stream().map(Installed::id).sorted().collect(Collectors.joining(", "));
        return new UnknownProviderException(
                "unknown " + kind + " '" + id + "'; installed: " + (present.isEmpty() ? "none" : present));
    }

    List<ProviderDescription> describe(ProviderKind stage) {
        return describe(stage, provider -> "");
    }

    List<ProviderDescription> describe(ProviderKind stage, Function<Installed<T>, String> detail) {
        List<Installed<T>> usable = usable();
        boolean off =
                stage == ProviderKind.CORRELATION && configuredDefault.get().equals(AssessmentOptions.NO_CORRELATION);
        Optional<Installed<T>> preferred = off ? Optional.empty() : byDefault();
        return ranked.stream()
                .map(p -> new ProviderDescription(
                        stage,
                        p.identity(),
                        p.property(Provider.DESCRIPTION).orElse("") + detail.apply(p),
                        p.ranking(),
                        status(p, usable, preferred)))
                .toList();
    }

    private ProviderDescription.Status status(
            Installed<T> provider, List<Installed<T>> usable, Optional<Installed<T>> preferred) {
        if (!usable.contains(provider)) {
            return provider.isSetAside() ? ProviderDescription.Status.SET_ASIDE : ProviderDescription.Status.SHADOWED;
        }
        return preferred.equals(Optional.of(provider))
                ? ProviderDescription.Status.DEFAULT
                : ProviderDescription.Status.AVAILABLE;
    }
}
