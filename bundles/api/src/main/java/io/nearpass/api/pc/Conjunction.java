package io.nearpass.api.pc;

import io.nearpass.api.NearpassException;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.RtnAxes;
import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** Two objects at their time of closest approach (TCA), with all that a Pc depends on. Immutable. */
public final class Conjunction {
    /** States this many seconds apart count as simultaneous. */
    private static final double SAME_TIME = 1e-6;

    /** Messages round TCA to a millisecond. */
    private static final double TCA_ROUNDING = 1e-3;

    private static final Vector3D[] UNIT_VECTORS = {Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K};

    private final ObjectState primary;
    private final ObjectState secondary;
    private final double hardBodyRadius;
    private final @Nullable CrossCovariance crossCovariance;

    // Computed on first use. The value is immutable, so a race only repeats the work.
    private @Nullable EncounterPlane plane;

    private Conjunction(
            ObjectState primary, ObjectState secondary, double hardBodyRadius, @Nullable CrossCovariance cross) {
        if (Math.abs(secondary.epoch().durationFrom(primary.epoch())) > SAME_TIME) {
            throw new IllegalArgumentException("the two states of a conjunction must be at the same time");
        }
        if (!(hardBodyRadius > 0 && Double.isFinite(hardBodyRadius))) {
            throw new IllegalArgumentException("the hard-body radius must be a positive number");
        }
        this.primary = primary;
        this.secondary = secondary.inFrame(primary.frame());
        this.hardBodyRadius = hardBodyRadius;
        this.crossCovariance = cross;
    }

    /** Returns the conjunction of two objects with independent errors and a combined hard-body radius in m. */
    public static Conjunction of(ObjectState primary, ObjectState secondary, double hardBodyRadius) {
        return new Conjunction(primary, secondary, hardBodyRadius, null);
    }

    /**
     * Returns a conjunction that has exactly this encounter plane: two circular low orbits that cross at right
     * angles, with the minor axis radial and position covariances only.
     */
    public static Conjunction ofPlane(EncounterPlane plane) {
        Conjunction crossing = RightAngleCrossing.with(plane);
        crossing.plane = plane;
        return crossing;
    }

    /** Returns this conjunction with correlated errors. */
    public Conjunction withCrossCovariance(CrossCovariance cross) {
        return new Conjunction(primary, secondary, hardBodyRadius, cross);
    }

    /** Returns this conjunction with another hard-body radius, in m. */
    public Conjunction withHardBodyRadius(double radius) {
        return new Conjunction(primary, secondary, radius, crossCovariance);
    }

    /** Returns this conjunction with the roles of the objects exchanged. */
    public Conjunction swapped() {
        return new Conjunction(
                secondary, primary, hardBodyRadius, crossCovariance == null ? null : crossCovariance.swapped());
    }

    /** Returns the object of interest. */
    public ObjectState primary() {
        return primary;
    }

    /** Returns the other object, in the primary's frame. */
    public ObjectState secondary() {
        return secondary;
    }

    /** Returns the sum of the objects' radii, in m. */
    public double hardBodyRadius() {
        return hardBodyRadius;
    }

    /** Returns the cross-covariance, if the errors are correlated. */
    public Optional<CrossCovariance> crossCovariance() {
        return Optional.ofNullable(crossCovariance);
    }

    /** Returns the time of the two states. */
    public AbsoluteDate tca() {
        return primary.epoch();
    }

    /** Returns the secondary's position less the primary's, in m. */
    public Vector3D relativePosition() {
        return secondary.position().subtract(primary.position());
    }

    /** Returns the secondary's velocity less the primary's, in m/s. */
    public Vector3D relativeVelocity() {
        return secondary.velocity().subtract(primary.velocity());
    }

    /** Returns the relative speed, in m/s. */
    public double relativeSpeed() {
        return relativeVelocity().getNorm();
    }

    /** Returns the least distance within a millisecond of TCA, in m, which undoes the rounding of TCA in a message. */
    public double missDistance() {
        Vector3D position = relativePosition();
        Vector3D velocity = relativeVelocity();
        double shift = velocity.getNormSq() > 0 ? -position.dotProduct(velocity) / velocity.getNormSq() : 0;
        return position.add(Math.max(-TCA_ROUNDING, Math.min(TCA_ROUNDING, shift)), velocity)
                .getNorm();
    }

    /** Returns whether this came from {@link #ofPlane}, so that its orbits are made up. */
    public boolean planeOnly() {
        return primary.attachments().get(RightAngleCrossing.class).isPresent();
    }

    /** Returns whether both objects have a covariance. */
    public boolean hasCovariance() {
        return primary.covariance().isPresent() && secondary.covariance().isPresent();
    }

    /** Returns whether both objects have a covariance that covers velocity too. */
    public boolean hasVelocityCovariance() {
        return primary.covariance().filter(Covariance::hasVelocity).isPresent()
                && secondary.covariance().filter(Covariance::hasVelocity).isPresent();
    }

    /**
     * Returns the 12×12 covariance of the primary's position and velocity and then the secondary's, along the axes of
     * the primary's frame. Velocity terms that a covariance lacks are zero.
     *
     * @throws NearpassException if an object has no covariance
     */
    public double[][] jointCovariance() {
        double[][] joint = new double[12][12];
        copyInto(joint, 0, primary.inertialCovariance().orElseThrow(() -> noCovariance(primary)));
        copyInto(joint, 6, secondary.inertialCovariance().orElseThrow(() -> noCovariance(secondary)));
        if (crossCovariance != null) {
            Vector3D[] first =
                    Arrays.stream(UNIT_VECTORS).map(primary.axes()::toLocal).toArray(Vector3D[]::new);
            Vector3D[] second =
                    Arrays.stream(UNIT_VECTORS).map(secondary.axes()::toLocal).toArray(Vector3D[]::new);
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j < 6; j++) {
                    joint[i][6 + j] = crossCovariance.between(i / 3 * 3, first[i % 3], j / 3 * 3, second[j % 3]);
                    joint[6 + j][i] = joint[i][6 + j];
                }
            }
        }
        return joint;
    }

    private static void copyInto(double[][] joint, int offset, Covariance block) {
        for (int i = 0; i < block.size(); i++) {
            for (int j = 0; j < block.size(); j++) {
                joint[offset + i][offset + j] = block.get(i, j);
            }
        }
    }

    /**
     * Returns the projection on the plane perpendicular to the relative velocity. This moves the objects along
     * straight lines to their true closest approach, and leaves their inertial covariances as they are.
     *
     * @throws NearpassException if an object has no covariance, or the relative velocity is zero
     */
    public EncounterPlane encounterPlane() {
        EncounterPlane known = plane;
        if (known == null) {
            known = project();
            plane = known;
        }
        return known;
    }

    private EncounterPlane project() {
        Covariance first = primary.rtnCovariance().orElseThrow(() -> noCovariance(primary));
        Covariance second = secondary.rtnCovariance().orElseThrow(() -> noCovariance(secondary));
        Vector3D velocity = relativeVelocity();
        if (velocity.getNormSq() == 0) {
            throw new NearpassException(
                    "encounter.no-plane", "the objects have no relative velocity, so there is no encounter plane");
        }
        Vector3D x = velocity.orthogonal();
        Vector3D y = velocity.normalize().crossProduct(x);
        RtnAxes firstAxes = primary.axes();
        RtnAxes secondAxes = secondary.axes();
        Vector3D x1 = firstAxes.toLocal(x);
        Vector3D y1 = firstAxes.toLocal(y);
        Vector3D x2 = secondAxes.toLocal(x);
        Vector3D y2 = secondAxes.toLocal(y);
        Vector3D miss = relativePosition();
        return EncounterPlane.ofCovariance(
                miss.dotProduct(x),
                miss.dotProduct(y),
                first.between(x1, x1) + second.between(x2, x2) - 2 * shared(x1, x2),
                first.between(x1, y1) + second.between(x2, y2) - shared(x1, y2) - shared(y1, x2),
                first.between(y1, y1) + second.between(y2, y2) - 2 * shared(y1, y2),
                hardBodyRadius);
    }

    private double shared(Vector3D alongPrimary, Vector3D alongSecondary) {
        return crossCovariance == null ? 0 : crossCovariance.between(0, alongPrimary, 0, alongSecondary);
    }

    private static NearpassException noCovariance(ObjectState state) {
        return new NearpassException("covariance.missing", "object " + state.object() + " has no covariance");
    }
}
