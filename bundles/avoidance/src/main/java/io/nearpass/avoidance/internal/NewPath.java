package io.nearpass.avoidance.internal;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.avoidance.AvoidanceRequest;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.orbit.Burn;
import io.nearpass.api.orbit.BurnPlan;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.astro.StateVectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.time.AbsoluteDate;

/**
 * The satellite's path after a burn, and what it meets there.
 *
 * @param satellite its state at the TCA from which it is propagated
 * @param radius the combined hard-body radius with any object of the catalogue, m
 */
record NewPath(ConjunctionService engine, AvoidanceRequest request, ObjectState satellite, double radius) {
    /** Returns the satellite at a time without the burn, with the covariance that its own at TCA implies. */
    ObjectState coasting(AbsoluteDate time) {
        AssessmentOptions.Builder options = AssessmentOptions.builder();
        request.assessment().propagator().ifPresent(options::propagator);
        ObjectState state = engine.predict(satellite, List.of(time), options.build())
                .get(0)
                .state()
                .orElseThrow(() -> new NearpassException(
                        "avoidance.no-dynamics", "object " + satellite.object() + " cannot be propagated that far"));
        Attachments facts = satellite
                .attachments()
                .get(OrbitDetermination.class)
                .map(Attachments.NONE::with)
                .orElse(Attachments.NONE);
        return new ObjectState(
                state.object(), time, state.frame(), state.position(), state.velocity(), state.covariance(), facts);
    }

    ObjectState departure(Burn burn) {
        return coasting(burn.ignition()).withAttachments(Attachments.NONE.with(new BurnPlan(List.of(burn))));
    }

    /** Returns the assessment of each approach within so many seconds after a burn. */
    List<Assessment> screen(Burn burn, double horizon, Consumer<Finding> findings, Monitor monitor) {
        ObjectState exact = departure(burn);
        ObjectState flown = exact.rtnCovariance()
                .map(covariance -> {
                    RealMatrix error = MatrixUtils.createRealMatrix(6, 6);
                    error.setSubMatrix(
                            Threat.executionError(request, burn.deltaV()).getData(), 3, 3);
                    return exact.withCovariance(Covariance.inRtn(
                            StateVectors.matrix(covariance).add(error).getData()));
                })
                .orElse(exact);
        AssessmentOptions given = request.assessment();
        ScreeningRequest screening = ScreeningRequest.builder(TimeSpan.of(burn.ignition(), horizon))
                .primary(flown)
                .catalog(request.catalog())
                .volume(request.volume())
                .assessment(given.toBuilder()
                        .covariance(AssessmentOptions.AUTO_COVARIANCE)
                        .correlation(AssessmentOptions.NO_CORRELATION)
                        .covarianceScale(1, given.secondaryScale())
                        .hardBodyRadius(radius)
                        .build())
                .build();
        List<Assessment> found = new ArrayList<>();
        ScreeningSummary summary =
                engine.screen(screening, approach -> approach.assessment().ifPresent(found::add), monitor);
        summary.findings().forEach(findings);
        for (ScreeningSummary.Remark remark : summary.remarks()) {
            boolean own = remark.object().id().equals(satellite.object().id());
            String message =
                    "object " + remark.object() + ": " + remark.finding().message();
            if (remark.outcome() == ScreeningSummary.Outcome.FAILED && own) {
                throw new NearpassException(remark.finding().key(), message);
            }
            if (remark.outcome() == ScreeningSummary.Outcome.FAILED
                    || (own && remark.finding().severity() != Finding.Severity.NOTE)) {
                findings.accept(Finding.warning(remark.finding().key(), message));
            }
        }
        if (summary.screened() < 2) {
            throw new NearpassException(
                    "avoidance.no-catalog", "no object of the catalogue reaches into the days after the burn");
        }
        return found;
    }
}
