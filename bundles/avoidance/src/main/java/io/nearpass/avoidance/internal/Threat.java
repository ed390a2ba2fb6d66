package io.nearpass.avoidance.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.avoidance.AvoidancePlan;
import io.nearpass.api.avoidance.AvoidanceRequest;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.orbit.Dynamics;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.astro.StateVectors;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.orekit.time.AbsoluteDate;

/** One conjunction that a burn must take into account. Safe across threads. */
final class Threat {
    private final ConjunctionService engine;
    private final AvoidanceRequest request;
    private final Conjunction conjunction;
    private final AvoidancePlan.Risk before;
    private final PostBurn postBurn;
    private final Optional<BurnResponse> response;

    /** @param earliest the earliest burn that will be asked for */
    Threat(
            ConjunctionService engine,
            AvoidanceRequest request,
            Conjunction conjunction,
            AvoidancePlan.Risk before,
            AbsoluteDate earliest) {
        this.engine = engine;
        this.request = request;
        this.conjunction = conjunction;
        this.before = before;
        postBurn = new PostBurn(conjunction);
        AbsoluteDate start = earliest.shiftedBy(-1.0);
        response = earliest.isBefore(conjunction.tca())
                ? Optional.of(
                        new BurnResponse(dynamics(new TimeSpan(start, conjunction.tca())), conjunction.tca(), start))
                : Optional.empty();
    }

    private Dynamics dynamics(TimeSpan span) {
        Trajectory trajectory = engine.propagate(conjunction.primary(), span, request.assessment());
        return trajectory
                .dynamics()
                .filter(known -> trajectory.segments().stream().anyMatch(part -> part.contains(span.start())))
                .orElseThrow(() -> new NearpassException(
                        "avoidance.no-dynamics",
                        "object " + conjunction.primary().object() + " cannot be propagated back to the burn window"));
    }

    static AvoidancePlan.Risk risk(Assessment assessment) {
        Conjunction assessed = assessment.conjunction();
        return new AvoidancePlan.Risk(
                assessed.secondary().object(),
                assessed.tca(),
                assessed.missDistance(),
                assessment.pcOrMaximum(),
                assessment.pc().isEmpty());
    }

    Conjunction conjunction() {
        return conjunction;
    }

    AvoidancePlan.Risk before() {
        return before;
    }

    /** Returns the risk after an impulse at one time, as a function of its delta-v along the RTN axes. */
    Function<Vector3D, AvoidancePlan.Risk> after(AbsoluteDate time) {
        if (response.isEmpty() || !time.isBefore(conjunction.tca())) {
            return deltaV -> before;
        }
        RealMatrix effect = response.get().at(time);
        return deltaV -> risk(engine.explore(
                postBurn.with(
                        effect.operate(new ArrayRealVector(deltaV.toArray())),
                        StateVectors.mapped(effect, executionError(request, deltaV))),
                request.assessment()));
    }

    /** Returns the 3×3 covariance of a burn as flown: its error of size along it, and of pointing across it. */
    static RealMatrix executionError(AvoidanceRequest request, Vector3D deltaV) {
        RealVector burn = new ArrayRealVector(deltaV.toArray());
        double across = request.pointingError() * request.pointingError();
        return MatrixUtils.createRealIdentityMatrix(3)
                .scalarMultiply(across * deltaV.getNormSq())
                .add(burn.outerProduct(burn).scalarMultiply(request.sizeError() * request.sizeError() - across));
    }
}
