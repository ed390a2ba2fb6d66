package io.nearpass.testkit;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.Conjunction;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** Conjunctions to test with: one published, and as many made up from a seed as a test wants. */
public final class Encounters {
    /** The exact plane Pc of {@link #iridiumCosmos()}. */
    public static final double IRIDIUM_COSMOS_PC = 1.816527e-4;

    private static final double MU = Constants.EGM96_EARTH_MU;

    private Encounters() {}

    /** Returns the 2009 collision, with position covariances only (Chen et al. 2017, tables 5.1 and 5.3). */
    public static Conjunction iridiumCosmos() {
        ObjectState iridium = state(
                "24946",
                new Vector3D(-1457273.246, 1589568.484, 6814189.959),
                new Vector3D(-7001.731, -2439.512, -926.209));
        ObjectState cosmos = state(
                "22675",
                new Vector3D(-1457532.155, 1588932.671, 6814316.188),
                new Vector3D(3578.705, -6172.896, 2200.215));
        return Conjunction.of(
                iridium.withCovariance(Covariance.ofRtnSigmas(23.1207, 206.1885, 71.9775)),
                cosmos.withCovariance(Covariance.ofRtnSigmas(36.3234, 410.2069, 34.1134)),
                10);
    }

    /** Returns a fast crossing of two well-tracked objects, for which the plane integral is right to 1 %. */
    public static Conjunction straight(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return crossing(random.nextLong(), random.nextDouble(0.3, 2.8), random.nextDouble(100, 400), 0.01);
    }

    /**
     * Returns two objects at their closest approach, within a sigma or two of colliding, in randomly turned axes.
     *
     * @param angle between the orbital planes, rad; near 0 the encounter is slow, near π head-on
     * @param inTrackSigma of each object, m
     * @param eccentricity the most that an orbit has; they meet at a height of 700 km
     */
    public static Conjunction crossing(long seed, double angle, double inTrackSigma, double eccentricity) {
        SplittableRandom random = new SplittableRandom(seed);
        Vector3D position = new Vector3D(Constants.EGM96_EARTH_EQUATORIAL_RADIUS + 700e3, 0, 0);
        Vector3D first = velocity(random, position, 0, eccentricity);
        Vector3D second = velocity(random, position, angle, eccentricity);
        Vector3D offset = new Vector3D(40 * random.nextDouble(-1, 1), Vector3D.PLUS_I)
                .add(inTrackSigma * random.nextDouble(-1, 1), first.normalize());
        Vector3D along = second.subtract(first).normalize();
        Vector3D miss = offset.subtract(offset.dotProduct(along), along);
        Conjunction plain = Conjunction.of(
                tracked(random, state("1", position, first), inTrackSigma),
                tracked(random, state("2", position.add(miss), second), inTrackSigma),
                random.nextDouble(5, 20));
        return rotated(plain, random.nextLong());
    }

    /** Returns the same conjunction in randomly turned axes. */
    public static Conjunction rotated(Conjunction conjunction, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Rotation rotation = new Rotation(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), true);
        Conjunction turned = Conjunction.of(
                rotated(conjunction.primary(), rotation),
                rotated(conjunction.secondary(), rotation),
                conjunction.hardBodyRadius());
        return conjunction.crossCovariance().map(turned::withCrossCovariance).orElse(turned);
    }

    /** Returns an object at an arbitrary time, in the root frame, with no covariance. */
    public static ObjectState state(String id, Vector3D position, Vector3D velocity) {
        return ObjectState.of(SpaceObject.of(id), AbsoluteDate.ARBITRARY_EPOCH, Frame.getRoot(), position, velocity);
    }

    private static ObjectState rotated(ObjectState state, Rotation rotation) {
        return new ObjectState(
                state.object(),
                state.epoch(),
                state.frame(),
                rotation.applyTo(state.position()),
                rotation.applyTo(state.velocity()),
                state.rtnCovariance(),
                state.attachments());
    }

    private static Vector3D velocity(SplittableRandom random, Vector3D position, double heading, double eccentricity) {
        double e = eccentricity * random.nextDouble();
        double anomaly = random.nextDouble(-1, 1);
        double scale = Math.sqrt(MU / (position.getNorm() * (1 + e * Math.cos(anomaly))));
        double transverse = scale * (1 + e * Math.cos(anomaly));
        return new Vector3D(
                scale * e * Math.sin(anomaly), transverse * Math.cos(heading), transverse * Math.sin(heading));
    }

    /** Adds a covariance like a real one: mostly an error in timing along the orbit, and a few tens of metres more. */
    private static ObjectState tracked(SplittableRandom random, ObjectState state, double inTrackSigma) {
        Vector3D velocity = state.axes().toLocal(state.velocity());
        double delay = inTrackSigma / velocity.getNorm();
        double gravity = MU / state.position().getNormSq();
        double[] timing = {delay * velocity.getX(), delay * velocity.getY(), 0, -delay * gravity, 0, 0};
        double rate = velocity.getNorm() / state.position().getNorm();
        double[][] matrix = new double[6][6];
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < i + 1; j++) {
                matrix[i][j] = timing[i] * timing[j];
            }
            matrix[i][i] += Math.pow(random.nextDouble(15, 40) * (i < 3 ? 1 : rate), 2);
        }
        return state.withCovariance(Covariance.inRtn(matrix));
    }
}
