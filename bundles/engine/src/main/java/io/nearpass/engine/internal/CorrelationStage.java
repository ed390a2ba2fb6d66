package io.nearpass.engine.internal;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.ProviderId;
import io.nearpass.api.covariance.CorrelationEstimate;
import io.nearpass.api.covariance.CorrelationModel;
import io.nearpass.api.covariance.CorrelationQuery;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.CrossCovariance;
import java.util.Optional;
import java.util.function.Consumer;

/** Gets the cross-covariance of a conjunction from the chosen model. */
record CorrelationStage(Providers<CorrelationModel> models, AssessmentOptions options, String configured) {
    private static final String EXPLICIT = "explicit";

    /** A cross-covariance, and who gave it. */
    record Answer(CrossCovariance cross, ProviderId provider) {}

    /** Returns nothing where the errors count as independent. */
    Optional<Answer> ask(Calls calls, Conjunction conjunction, Attachments facts, Consumer<Finding> findings) {
        boolean supplied = options.inputs().get(CrossCovariance.class).isPresent();
        Optional<String> named =
                options.correlation().or(() -> Optional.of(EXPLICIT).filter(id -> supplied));
        if (named.orElse(configured).equals(AssessmentOptions.NO_CORRELATION)
                || (named.isEmpty() && models.all().isEmpty())) {
            return Optional.empty();
        }
        CorrelationQuery query = new CorrelationQuery(conjunction, facts.withAll(options.inputs()));
        return models.withChosen(named, findings, provider -> {
            CorrelationEstimate estimate = calls.invoke(provider, model -> model.correlation(query));
            if (named.isPresent() || estimate.crossCovariance().isPresent()) {
                estimate.findings().forEach(findings);
            }
            return estimate.crossCovariance().map(cross -> new Answer(cross, provider.identity()));
        });
    }
}
