package io.nearpass.api.covariance;

import io.nearpass.api.Attachments;
import io.nearpass.api.pc.Conjunction;

/**
 * Two objects whose cross-covariance is wanted. Immutable.
 *
 * @param conjunction with both covariances, and independent errors
 * @param inputs what the caller gave the models, and the attachments of the message if there is one
 */
public record CorrelationQuery(Conjunction conjunction, Attachments inputs) {}
