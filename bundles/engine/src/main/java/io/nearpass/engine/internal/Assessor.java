package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The workflow from two states to an {@link Assessment}. */
record Assessor(Whiteboard whiteboard, Supervisor supervisor, Settings settings, AssessmentOptions options) {
    Assessment assess(ConjunctionMessage message) {
        List<Finding> findings = new ArrayList<>(message.findings());
        OptionalDouble given =
                options.hardBodyRadius().isPresent() ? options.hardBodyRadius() : message.hardBodyRadius();
        if (given.isEmpty()) {
            findings.add(settings.defaultRadiusFinding());
        }
        AssessmentJob job = job(
                        Conjunction.of(message.primary(), message.secondary(), given.orElse(settings.hardBodyRadius())),
                        findings)
                .about(message.attachments());
        return withModel(
                job,
                CovarianceStage.query(message.primary(), Optional.empty(), options),
                CovarianceStage.query(message.secondary(), Optional.empty(), options));
    }

    Assessment assess(Conjunction conjunction) {
        AssessmentJob job = job(conjunction, List.of());
        return job.supervised(supervisor, job::asGiven);
    }

    AssessmentJob job(Conjunction conjunction, List<Finding> findings) {
        return new AssessmentJob(whiteboard, settings, options, conjunction, findings);
    }

    Assessment withModel(AssessmentJob job, CovarianceQuery primary, CovarianceQuery secondary) {
        return job.supervised(supervisor, calls -> job.withModel(calls, primary, secondary));
    }
}
