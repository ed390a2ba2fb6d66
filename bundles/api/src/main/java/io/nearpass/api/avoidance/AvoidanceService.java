package io.nearpass.api.avoidance;

import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;

/** Plans and judges burns. Safe across threads. */
@ProviderType
@FunctionalInterface
public interface AvoidanceService {
    /** The key of the exception for a request that cannot be met by its own terms, such as a burn after TCA. */
    String IMPOSSIBLE = "avoidance.impossible";

    /**
     * Returns the least burn that meets the policy, or the best there is, or the verdict on the request's own burn.
     *
     * @throws NearpassException if the request is impossible, or the satellite cannot be propagated
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    AvoidancePlan plan(AvoidanceRequest request, Monitor monitor);
}
