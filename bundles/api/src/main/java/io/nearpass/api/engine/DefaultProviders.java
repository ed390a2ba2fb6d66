package io.nearpass.api.engine;

import io.nearpass.api.NearpassException;
import org.osgi.annotation.versioning.ProviderType;

/** Changes which providers run when a request names none, through Config Admin. Safe across threads. */
@ProviderType
@FunctionalInterface
public interface DefaultProviders {
    /**
     * Makes a provider the default of its kind, which is in effect on return.
     *
     * @throws UnknownProviderException if it is not installed, or its kind has no default
     * @throws NearpassException if the choice cannot be stored or takes no effect
     */
    void choose(ProviderKind kind, String id);
}
