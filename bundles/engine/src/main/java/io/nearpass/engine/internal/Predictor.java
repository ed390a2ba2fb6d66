package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.Prediction;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** The workflow from orbit data to states with covariance. */
record Predictor(Whiteboard whiteboard, Frames frames, AssessmentOptions options) {
    List<Prediction> predict(Calls calls, OrbitData orbit, List<AbsoluteDate> dates) {
        // A trajectory needs some length on either side of a lone date.
        TimeSpan window = new TimeSpan(
                Collections.min(dates).shiftedBy(-1.0), Collections.max(dates).shiftedBy(1.0));
        Propagation propagation =
                new Propagation(whiteboard.adapters(), options.propagator(), window, frames.getTEME());
        Trajectory trajectory = propagation.of(calls, propagation.candidates(), orbit);
        AssessmentOptions chosen = options.toBuilder()
                .covariance(options.covariance().orElse(AssessmentOptions.AUTO_COVARIANCE))
                .build();
        return dates.stream().map(date -> at(calls, trajectory, date, chosen)).toList();
    }

    private Prediction at(Calls calls, Trajectory trajectory, AbsoluteDate date, AssessmentOptions chosen) {
        List<Finding> findings = new ArrayList<>(trajectory.findings());
        findings.removeIf(finding -> finding.key().equals("ephemeris.coverage"));
        if (trajectory.segments().stream().noneMatch(segment -> segment.contains(date))) {
            findings.add(Finding.invalid("trajectory.gap", "its orbit data do not reach this time"));
            return new Prediction(date, Optional.empty(), Optional.empty(), findings);
        }
        PVCoordinates motion = trajectory.stateAt(date);
        ObjectState state = ObjectState.of(
                        trajectory.orbit().object(),
                        date,
                        trajectory.frame(),
                        motion.getPosition(),
                        motion.getVelocity())
                .inFrame(frames.getEME2000());
        CovarianceStage.Answer answer = new CovarianceStage(whiteboard.covariances(), chosen)
                .ask(calls, List.of(CovarianceStage.query(state, Optional.of(trajectory), chosen)), findings::add)
                .get(0);
        CovarianceEstimate estimate = answer.estimate();
        findings.addAll(estimate.findings());
        ObjectState known = estimate.covariance().map(state::withCovariance).orElse(state);
        return new Prediction(
                date,
                Optional.of(known.withAttachments(estimate.attachments())),
                estimate.covariance().map(covariance -> answer.provider()),
                findings);
    }
}
