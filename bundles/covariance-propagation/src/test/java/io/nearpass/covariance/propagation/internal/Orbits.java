package io.nearpass.covariance.propagation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Attachments;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.BuiltInData;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.propagation.orekit.internal.KeplerianAdapter;
import io.nearpass.propagation.orekit.internal.NumericalAdapter;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** States to start from, and queries along their trajectories. */
final class Orbits {
    static final DataContext DATA = BuiltInData.newContext();
    static final Frame FRAME = DATA.getFrames().getEME2000();
    static final AbsoluteDate EPOCH =
            new AbsoluteDate(2026, 3, 1, DATA.getTimeScales().getUTC());
    static final PropagationAdapter NUMERICAL = new NumericalAdapter(DATA, "8");
    static final PropagationAdapter KEPLERIAN = new KeplerianAdapter(DATA);
    static final double DAY = 86_400;

    /** Chen et al. 2017, table 2.2: a in km, e, and i, node, perigee and mean anomaly in degrees. */
    private static final double[][] CHEN = {
        {7151.800091, 0.0000917, 98.5690, 76.5485, 99.0473, 261.0823},
        {26558.682691, 0.010179, 56.277, 62.334, 163.339, 273.257},
        {25663.740026, 0.740361, 63.463, 359.792, 270.021, 40.168},
        {42166.577215, 0.000036, 0.068, 109.622, 217.823, 41.434}
    };

    private Orbits() {}

    /** Returns one of Chen's orbits with sigmas of 10 m and 0.01 m/s. */
    static ObjectState chen(int number) {
        double[] o = CHEN[number];
        PVCoordinates state = new KeplerianOrbit(
                        o[0] * 1000,
                        o[1],
                        Math.toRadians(o[2]),
                        Math.toRadians(o[4]),
                        Math.toRadians(o[3]),
                        Math.toRadians(o[5]),
                        PositionAngleType.MEAN,
                        FRAME,
                        EPOCH,
                        KeplerMotion.MU)
                .getPVCoordinates();
        return tracked("1", EPOCH, state, 0.02);
    }

    static ObjectState tracked(String id, AbsoluteDate epoch, PVCoordinates state, double drag) {
        double[] variances = {100, 100, 100, 1e-4, 1e-4, 1e-4};
        return withDrag(
                        ObjectState.of(SpaceObject.of(id), epoch, FRAME, state.getPosition(), state.getVelocity()),
                        drag)
                .withCovariance(Covariance.inRtn(
                        MatrixUtils.createRealDiagonalMatrix(variances).getData()));
    }

    static ObjectState withDrag(ObjectState state, double drag) {
        return state.withAttachments(Attachments.NONE.with(OrbitDetermination.of(OrbitDetermination.Parameters.of(
                OptionalDouble.empty(), OptionalDouble.of(drag), OptionalDouble.of(0.01)))));
    }

    static CovarianceQuery after(double seconds, ObjectState start, PropagationAdapter adapter, Object... inputs) {
        AbsoluteDate date = start.epoch().shiftedBy(seconds);
        Trajectory trajectory = adapter.propagate(start, TimeSpan.of(date, 1)).orElseThrow();
        PVCoordinates end = trajectory.stateAt(date);
        Attachments given = Attachments.NONE;
        for (Object input : inputs) {
            given = given.with(input);
        }
        return new CovarianceQuery(
                ObjectState.of(start.object(), date, trajectory.frame(), end.getPosition(), end.getVelocity())
                        .inFrame(FRAME),
                Optional.of(trajectory),
                given);
    }

    static double[] sigmas(CovarianceModel model, CovarianceQuery query) {
        Covariance covariance = model.covariance(query).covariance().orElseThrow();
        return IntStream.range(0, 3)
                .mapToDouble(i -> Math.sqrt(covariance.get(i, i)))
                .toArray();
    }

    static void assertClose(double[] actual, double[] expected, double percent) {
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).as("component " + i).isCloseTo(expected[i], withinPercentage(percent));
        }
    }
}
