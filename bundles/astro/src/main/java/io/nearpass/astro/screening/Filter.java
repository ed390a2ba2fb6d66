package io.nearpass.astro.screening;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The part in which detectors differ: it narrows a slice down to the times at which pairs may be close. Several threads
 * call it at once.
 */
@ConsumerType
@FunctionalInterface
public interface Filter {
    /**
     * Reports each suspect time to the slice. Several slices are filtered at once, on different threads. A filter may
     * report too much at the cost of time; what it leaves out is missed.
     */
    void search(Slice slice);
}
