package io.nearpass.api.source;

import java.nio.file.Path;
import java.time.Instant;

/**
 * A feed's data. Immutable.
 *
 * @param file in the cache, to be read and not changed; it has no bytes if the service had no data
 * @param fetched when the service sent it
 * @param next the earliest time at which the service is asked again
 * @param cached whether this call took it from the cache
 */
public record Download(Path file, Instant fetched, Instant next, boolean cached) {}
