package io.nearpass.api.orbit;

import io.nearpass.api.Attachments;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.StateCovariance;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/**
 * An object at one time: its state in an Earth-centred inertial frame, and what else is known of it then. Immutable.
 *
 * @param position m
 * @param velocity m/s
 * @param covariance in RTN or in any inertial frame, if known
 */
public record ObjectState(
        SpaceObject object,
        AbsoluteDate epoch,
        Frame frame,
        Vector3D position,
        Vector3D velocity,
        Optional<Covariance> covariance,
        Attachments attachments)
        implements OrbitData {

    /** Refuses a rotating frame, and a state that has no orbital plane. */
    public ObjectState {
        if (!frame.isPseudoInertial()) {
            throw new IllegalArgumentException("a state needs an inertial frame, not " + frame.getName());
        }
        double momentum = position.crossProduct(velocity).getNormSq();
        if (!(momentum > 0 && Double.isFinite(momentum))) {
            throw new IllegalArgumentException("position and velocity must be finite, not zero and not parallel");
        }
    }

    /** Returns a state with no covariance and no attachments. */
    public static ObjectState of(
            SpaceObject object, AbsoluteDate epoch, Frame frame, Vector3D position, Vector3D velocity) {
        return new ObjectState(object, epoch, frame, position, velocity, Optional.empty(), Attachments.NONE);
    }

    /** Returns one of Orekit's states, which must be in an Earth-centred inertial frame. */
    public static ObjectState of(SpaceObject object, SpacecraftState state) {
        return of(
                object,
                state.getDate(),
                state.getFrame(),
                state.getPosition(),
                state.getPVCoordinates().getVelocity());
    }

    /** Returns one of Orekit's orbital states with its covariance, in whatever frame and elements that is given. */
    public static ObjectState of(SpaceObject object, SpacecraftState state, StateCovariance covariance) {
        if (Math.abs(covariance.durationFrom(state)) > 1e-6) {
            throw new IllegalArgumentException("the covariance must be at the time of the state");
        }
        Orbit orbit = state.getOrbit();
        StateCovariance cartesian = covariance.getOrbitType() == OrbitType.CARTESIAN
                ? covariance
                : covariance.changeCovarianceType(orbit, OrbitType.CARTESIAN, PositionAngleType.MEAN);
        double[][] matrix = cartesian
                .changeCovarianceFrame(orbit, state.getFrame())
                .getMatrix()
                .getSubMatrix(0, 5, 0, 5)
                .getData();
        return of(object, state).withCovariance(Covariance.inFrame(state.getFrame(), matrix));
    }

    @Override
    public boolean hasCovariance() {
        return covariance.isPresent();
    }

    /** Returns this state with the given covariance. */
    public ObjectState withCovariance(Covariance replacement) {
        return new ObjectState(object, epoch, frame, position, velocity, Optional.of(replacement), attachments);
    }

    /** Returns this state with no covariance. */
    public ObjectState withoutCovariance() {
        return new ObjectState(object, epoch, frame, position, velocity, Optional.empty(), attachments);
    }

    /** Returns this state with further attachments. */
    public ObjectState withAttachments(Attachments more) {
        return new ObjectState(object, epoch, frame, position, velocity, covariance, attachments.withAll(more));
    }

    /** Returns the same state in another inertial frame. */
    public ObjectState inFrame(Frame target) {
        if (target.equals(frame)) {
            return this;
        }
        PVCoordinates moved =
                frame.getKinematicTransformTo(target, epoch).transformOnlyPV(new PVCoordinates(position, velocity));
        return new ObjectState(
                object, epoch, target, moved.getPosition(), moved.getVelocity(), covariance, attachments);
    }

    /** Returns the object's local axes, in this state's frame. */
    public RtnAxes axes() {
        return RtnAxes.of(position, velocity);
    }

    /** Returns the covariance along the axes of this state's frame. */
    public Optional<Covariance> inertialCovariance() {
        return covariance.map(this::toStateFrame);
    }

    /** Returns the covariance along the object's RTN axes. */
    public Optional<Covariance> rtnCovariance() {
        return covariance.map(c -> c.frame().isEmpty() ? c : toStateFrame(c).rotated(inertialToRtn(), null));
    }

    private Covariance toStateFrame(Covariance given) {
        if (given.frame().isEmpty()) {
            return given.rotated(rtnToInertial(), frame);
        }
        Frame source = given.frame().get();
        return source.equals(frame)
                ? given
                : given.rotated(
                        source.getStaticTransformTo(frame, epoch).getRotation().getMatrix(), frame);
    }

    private double[][] inertialToRtn() {
        RtnAxes axes = axes();
        return new double[][] {
            axes.radial().toArray(), axes.transverse().toArray(), axes.normal().toArray()
        };
    }

    private double[][] rtnToInertial() {
        double[][] m = inertialToRtn();
        return new double[][] {{m[0][0], m[1][0], m[2][0]}, {m[0][1], m[1][1], m[2][1]}, {m[0][2], m[1][2], m[2][2]}};
    }
}
