package io.nearpass.avoidance.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.RtnAxes;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.MappedErrors;
import io.nearpass.astro.StateVectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathArrays;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;

/** A conjunction as a burn leaves it. Safe across threads. */
final class PostBurn {
    private static final int MAX_STEPS = 50;

    /** The search for the new TCA stops this near to it along the path, in m. */
    private static final double PATH_TOLERANCE = 1e-3;

    private final Conjunction conjunction;
    private final double[] elements = new double[6];

    /** The partials of the elements by the state, both along the RTN axes, in which no orbit is singular. */
    private final RealMatrix partials;

    PostBurn(Conjunction conjunction) {
        this.conjunction = conjunction;
        ObjectState primary = conjunction.primary();
        RtnAxes axes = primary.axes();
        if (!(KeplerMotion.semiMajorAxis(primary) > 0)) {
            throw new NearpassException("orbit.open", "object " + primary.object() + " is on no closed orbit");
        }
        Orbit orbit = new EquinoctialOrbit(
                new PVCoordinates(axes.toLocal(primary.position()), axes.toLocal(primary.velocity())),
                primary.frame(),
                primary.epoch(),
                KeplerMotion.MU);
        OrbitType.EQUINOCTIAL.mapOrbitToArray(orbit, PositionAngleType.MEAN, elements, null);
        double[][] jacobian = new double[6][6];
        orbit.getJacobianWrtCartesian(PositionAngleType.MEAN, jacobian);
        partials = MatrixUtils.createRealMatrix(jacobian);
    }

    /**
     * Returns the conjunction at its new TCA.
     *
     * @param deviation of the primary at the old TCA, to first order and along its RTN axes
     * @param error the covariance of that deviation
     */
    Conjunction with(RealVector deviation, RealMatrix error) {
        ObjectState primary = conjunction.primary();
        // Added to the elements, a deviation of many kilometres follows the curve of the orbit.
        double[] moved = MathArrays.ebeAdd(elements, partials.operate(deviation).toArray());
        PVCoordinates local = OrbitType.EQUINOCTIAL
                .mapArrayToOrbit(moved, null, PositionAngleType.MEAN, primary.epoch(), KeplerMotion.MU, primary.frame())
                .getPVCoordinates();
        RtnAxes axes = primary.axes();
        ObjectState bare = ObjectState.of(
                primary.object(),
                primary.epoch(),
                primary.frame(),
                axes.toInertial(local.getPosition()),
                axes.toInertial(local.getVelocity()));
        ObjectState burnt = primary.rtnCovariance()
                .map(own -> StateVectors.matrix(own).add(error.getSubMatrix(0, own.size() - 1, 0, own.size() - 1)))
                .map(sum -> bare.withCovariance(Covariance.inRtn(sum.getData())))
                .orElse(bare);
        Conjunction independent = Conjunction.of(burnt, conjunction.secondary(), conjunction.hardBodyRadius());
        return atTca(conjunction
                .crossCovariance()
                .map(independent::withCrossCovariance)
                .orElse(independent));
    }

    /** Moves both objects, with their errors, to the closest approach that lies downhill. */
    static Conjunction atTca(Conjunction near) {
        double seconds = secondsToTca(near.primary(), near.secondary());
        return MappedErrors.conjunction(near, shifted(near.primary(), seconds), shifted(near.secondary(), seconds));
    }

    private static MappedErrors shifted(ObjectState state, double seconds) {
        ObjectState later = KeplerMotion.shifted(state, seconds);
        return state.covariance().filter(Covariance::hasVelocity).isPresent()
                ? new MappedErrors(later, KeplerMotion.transition(state, seconds))
                : MappedErrors.kept(later);
    }

    private static double secondsToTca(ObjectState primary, ObjectState secondary) {
        double longest = KeplerMotion.period(primary) / 16;
        double time = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            PVCoordinates first = KeplerMotion.shifted(primary.position(), primary.velocity(), time);
            PVCoordinates second = KeplerMotion.shifted(secondary.position(), secondary.velocity(), time);
            PVCoordinates relative = new PVCoordinates(first, second);
            double squared = relative.getVelocity().getNormSq();
            double bend =
                    squared + relative.getPosition().dotProduct(gravity(second).subtract(gravity(first)));
            double change = -relative.getPosition().dotProduct(relative.getVelocity()) / (bend > 0 ? bend : squared);
            if (!(change * change * squared > PATH_TOLERANCE * PATH_TOLERANCE)) {
                break;
            }
            time += Math.max(-longest, Math.min(longest, change));
        }
        return time;
    }

    private static Vector3D gravity(PVCoordinates state) {
        return state.getPosition()
                .scalarMultiply(-KeplerMotion.MU / Math.pow(state.getPosition().getNorm(), 3));
    }
}
