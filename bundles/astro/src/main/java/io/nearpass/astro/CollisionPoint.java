package io.nearpass.astro;

import io.nearpass.api.NearpassException;
import io.nearpass.api.pc.EncounterPlane;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The most likely pair of orbits that collide, and the encounter plane linearised there. Each round moves to the
 * closest approach of the present pair, linearises its miss m in z as J, and takes the shortest z for which the linear
 * miss is zero. The plane then has the covariance J Jᵀ and the mean m - J z. Immutable.
 */
public final class CollisionPoint {
    private static final int MAX_ROUNDS = 40;

    /** The rounds stop when z moves less than this; the error in Pc is of the order of its square. */
    private static final double TOLERANCE = 1e-3;

    /**
     * A disc more than this many sigmas wide is aimed at near its rim, not at its centre: the centre may be so unlikely
     * that the orbits which hit it say nothing of those which graze.
     */
    private static final double AIM_DEPTH_SIGMAS = 3;

    private final double[] z;
    private final RelativeState state;
    private final EncounterPlane plane;
    private final double timeSigma;
    private final boolean converged;

    private CollisionPoint(double[] z, RelativeState state, EncounterPlane plane, double timeSigma, boolean converged) {
        this.z = z;
        this.state = state;
        this.plane = plane;
        this.timeSigma = timeSigma;
        this.converged = converged;
    }

    /**
     * Searches from the nominal orbits at TCA.
     *
     * @throws NearpassException if the objects have no relative velocity
     */
    public static CollisionPoint find(UncertainOrbits orbits, double radius) {
        return find(orbits, radius, new double[UncertainOrbits.DIMENSION], 0);
    }

    /**
     * Searches from any orbits and time, in seconds from TCA.
     *
     * @throws NearpassException if those orbits are open or have no relative velocity
     */
    public static CollisionPoint find(UncertainOrbits orbits, double radius, double[] startZ, double startTime) {
        CollisionPoint point = round(orbits, radius, startZ, startTime);
        if (point == null) {
            throw new NearpassException(
                    "encounter.no-plane", "the objects have no relative velocity, so there is no encounter plane");
        }
        for (int round = 1; round < MAX_ROUNDS && !point.converged; round++) {
            CollisionPoint next = round(orbits, radius, point.z, point.time());
            if (next == null) {
                break;
            }
            point = next;
        }
        return point;
    }

    private static @Nullable CollisionPoint round(UncertainOrbits orbits, double radius, double[] z, double time) {
        OrbitPair pair = orbits.at(z);
        double[][] jacobian = Rows.zeros(3, UncertainOrbits.DIMENSION);
        RelativeState state =
                pair.linearize(pair.closestApproach(time, orbits.period() / 16).time(), jacobian);
        double speed = state.velocity().getNorm();
        if (!(speed > 0 && Double.isFinite(speed))) {
            return null;
        }
        Vector3D along = state.velocity().normalize();
        Vector3D first = along.orthogonal();
        Vector3D second = along.crossProduct(first);
        double[] jx = Rows.along(first, jacobian, 0);
        double[] jy = Rows.along(second, jacobian, 0);
        double x = state.position().dotProduct(first) - Rows.dot(jx, z);
        double y = state.position().dotProduct(second) - Rows.dot(jy, z);
        EncounterPlane plane =
                EncounterPlane.ofCovariance(x, y, Rows.dot(jx, jx), Rows.dot(jx, jy), Rows.dot(jy, jy), radius);

        double floor = plane.clipped() ? plane.minorSigma() * plane.minorSigma() : 0;
        double aim = radius - AIM_DEPTH_SIGMAS * plane.minorSigma();
        double[] next = aim >= plane.missDistance()
                ? new double[z.length]
                : shortest(
                        jx,
                        jy,
                        -x,
                        -y,
                        floor + (aim > 0 ? 1 / NearestPoint.of(plane, aim).multiplier() : 0));

        // What is left of the error along the path, given the miss, spreads the time of the collision.
        double[] jt = Rows.along(along, jacobian, 0);
        Rows.add(-1, shortest(jx, jy, Rows.dot(jx, jt), Rows.dot(jy, jt), floor), jt);

        double[] change = z.clone();
        Rows.add(-1, next, change);
        boolean converged = Rows.dot(change, change) < TOLERANCE * TOLERANCE;
        return new CollisionPoint(next, state, plane, Math.sqrt(Rows.dot(jt, jt)) / speed, converged);
    }

    /** Returns Jᵀ (J Jᵀ + slack I)⁻¹ (x, y): with no slack, the shortest z that J maps to (x, y). */
    private static double[] shortest(double[] jx, double[] jy, double x, double y, double slack) {
        double xx = Rows.dot(jx, jx) + slack;
        double xy = Rows.dot(jx, jy);
        double yy = Rows.dot(jy, jy) + slack;
        double determinant = xx * yy - xy * xy;
        double[] z = new double[jx.length];
        Rows.add((yy * x - xy * y) / determinant, jx, z);
        Rows.add((xx * y - xy * x) / determinant, jy, z);
        return z;
    }

    /** Returns the standard normals that pick the colliding orbits. */
    public double[] z() {
        return z.clone();
    }

    /** Returns when they collide, in seconds from the nominal TCA. */
    public double time() {
        return state.time();
    }

    /** Returns their relative velocity then. */
    public Vector3D relativeVelocity() {
        return state.velocity();
    }

    /** Returns the encounter plane, linearised at this point. */
    public EncounterPlane plane() {
        return plane;
    }

    /** Returns the standard deviation of the time of closest approach among orbits that collide, in seconds. */
    public double timeSigma() {
        return timeSigma;
    }

    /** Returns whether the search settled. If not, this is its last round. */
    public boolean converged() {
        return converged;
    }
}
