package io.nearpass.api.engine;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Hears of the results of every caller of the {@link ConjunctionService}. Register it as a service; it needs no
 * property. It is called before the caller gets the result, from any thread. One that throws is passed over, and one
 * that hangs is set aside like a provider.
 */
@ConsumerType
public interface ResultListener {
    /** Takes the assessment of a message or a conjunction. */
    default void assessed(Assessment assessment) {}

    /** Takes one approach of a screening. */
    default void approached(ScreenedApproach approach) {}

    /** Takes the summary of a screening that has run to its end. */
    default void screened(ScreeningSummary summary) {}
}
