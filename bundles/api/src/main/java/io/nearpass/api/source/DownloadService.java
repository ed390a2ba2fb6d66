package io.nearpass.api.source;

import io.nearpass.api.NearpassException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Downloads feeds within each service's limits, which hold across processes that share a cache. Safe across threads.
 */
@ProviderType
@FunctionalInterface
public interface DownloadService {
    /** The key of a failure that a person must look into before the feed is asked for again. */
    String REFUSED = "source.refused";

    /**
     * Returns a feed's data, from the cache for as long as the service wants no new request.
     *
     * @throws NearpassException if the service fails or refuses, or did so lately; older data never stand in
     */
    Download fetch(Feed feed);
}
