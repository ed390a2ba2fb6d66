package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.RtnAxes;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.astro.CovarianceRoot;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.Passage;
import io.nearpass.astro.RelativeState;
import io.nearpass.astro.StateVectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.orekit.utils.PVCoordinates;

/**
 * Both objects as functions of a vector z of standard normals at their epochs. Each has eight for its state and
 * coefficients, one for density and six for process noise. Where they share the density error, both take the first's.
 */
final class EpochPair {
    private static final int EACH = EpochErrors.SIZE + 7;
    static final int DIMENSION = 2 * EACH;

    private static final int MAX_STEPS = 30;

    private final Side primary;
    private final Side secondary;
    private final boolean shared;

    EpochPair(Conjunction conjunction) {
        primary = new Side(conjunction.primary());
        secondary = new Side(conjunction.secondary());
        shared = conjunction.crossCovariance().isPresent();
    }

    /** Returns the relative state at the closest approach of the pair that z picks. */
    RelativeState closestApproach(RealVector z) {
        PVCoordinates first = primary.atTca(z, 0, z.getEntry(EpochErrors.SIZE));
        PVCoordinates second = secondary.atTca(z, EACH, z.getEntry((shared ? 0 : EACH) + EpochErrors.SIZE));
        // For the seconds that are left, both objects feel nearly the same perturbations.
        PVCoordinates relative = new PVCoordinates(first, second);
        double time = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            Vector3D velocity = relative.getVelocity();
            double change = -relative.getPosition().dotProduct(velocity) / velocity.getNormSq();
            if (!(Math.abs(change) * velocity.getNorm() > 1e-2)) {
                break;
            }
            time += change;
            relative = new PVCoordinates(
                    KeplerMotion.shifted(first.getPosition(), first.getVelocity(), time),
                    KeplerMotion.shifted(second.getPosition(), second.getVelocity(), time));
        }
        return new RelativeState(time, relative.getPosition(), relative.getVelocity(), Vector3D.ZERO);
    }

    private static final class Side {
        private final ObjectState state;
        private final Origin origin;
        private final RealMatrix root;
        private final RealMatrix noiseRoot;

        /** The factor that was put on the sigmas after they were propagated. */
        private final double scale;

        Side(ObjectState state) {
            this.state = state;
            origin = state.attachments().get(Origin.class).orElseThrow();
            root = origin.errors().root();
            noiseRoot = MatrixUtils.createRealMatrix(
                    CovarianceRoot.of(origin.noise().getData()).toArray());
            scale = Math.sqrt(state.rtnCovariance().orElseThrow().get(1, 1)
                    / origin.covariance().get(1, 1));
        }

        PVCoordinates atTca(RealVector z, int first, double densityDraw) {
            RealVector deviation = root.operate(z.getSubVector(first, EpochErrors.SIZE));
            deviation.addToEntry(Passage.DRAG, origin.density() * densityDraw);
            double[] error = origin.errors()
                    .carry(deviation.mapMultiply(scale))
                    .add(noiseRoot
                            .operate(z.getSubVector(first + EpochErrors.SIZE + 1, 6))
                            .mapMultiply(scale))
                    .toArray();
            RtnAxes axes = state.axes();
            return new PVCoordinates(
                    state.position().add(axes.toInertial(StateVectors.vector(error, 0))),
                    state.velocity().add(axes.toInertial(StateVectors.vector(error, 3))));
        }
    }
}
