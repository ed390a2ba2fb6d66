package io.nearpass.api.pc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.SpaceObject;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

class ConjunctionTest {
    private static final Vector3D POSITION = new Vector3D(7e6, 0, 0);

    private static ObjectState state(String id, Vector3D position, Vector3D velocity) {
        return ObjectState.of(SpaceObject.of(id), AbsoluteDate.J2000_EPOCH, Frame.getRoot(), position, velocity)
                .withCovariance(Covariance.ofRtnSigmas(30, 400, 50));
    }

    /** Head-on along y, so that the plane holds the radial x and the cross-track z. */
    private static Conjunction headOn(Vector3D miss) {
        return Conjunction.of(
                state("1", POSITION, new Vector3D(0, 7500, 0)),
                state("2", POSITION.add(miss), new Vector3D(0, -7500, 0)),
                10);
    }

    @Test
    void projectsBothCovariancesOnThePlane() {
        EncounterPlane plane = headOn(new Vector3D(20, 0, 0)).encounterPlane();
        assertThat(plane.minorSigma()).isCloseTo(30 * Math.sqrt(2), within(1e-9));
        assertThat(plane.majorSigma()).isCloseTo(50 * Math.sqrt(2), within(1e-9));
        assertThat(Math.abs(plane.minorMiss())).isCloseTo(20, within(1e-9));
    }

    @Test
    void sharedErrorCancels() {
        CrossCovariance radial = CrossCovariance.inRtn(new double[][] {{800, 0, 0}, {0, 0, 0}, {0, 0, 0}});
        Conjunction conjunction = headOn(new Vector3D(20, 0, 0)).withCrossCovariance(radial);
        assertThat(conjunction.encounterPlane().minorSigma()).isCloseTo(Math.sqrt(1800 - 1600), within(1e-9));
        assertThat(conjunction.jointCovariance()[6][0]).isCloseTo(800, within(1e-9));
    }

    @Test
    void crossCovarianceFollowsEachObjectsOwnAxes() {
        CrossCovariance cross = CrossCovariance.inRtn(new double[][] {{0, 70, 0}, {0, 0, 0}, {0, 0, 0}});
        Conjunction conjunction = headOn(Vector3D.ZERO).withCrossCovariance(cross);
        assertThat(conjunction.jointCovariance()[0][7]).isCloseTo(-70, within(1e-9));
        assertThat(conjunction.swapped().jointCovariance()[1][6]).isCloseTo(-70, within(1e-9));
    }

    @Test
    void missDistanceUndoesTheRoundingOfTcaAndNoMore() {
        assertThat(headOn(new Vector3D(3, 6, 0)).missDistance()).isCloseTo(3, within(1e-9));
        assertThat(headOn(new Vector3D(0, 115, 0)).missDistance()).isCloseTo(100, within(1e-9));
    }

    @Test
    void clipsANegativeVarianceAndSaysSo() {
        EncounterPlane plane = EncounterPlane.ofCovariance(1, 2, 100, 200, 100, 10);
        assertThat(plane.clipped()).isTrue();
        assertThat(plane.minorSigma()).isCloseTo(1e-3, within(1e-15));
        assertThat(plane.majorSigma()).isCloseTo(Math.sqrt(300), within(1e-12));
    }

    @Test
    void madeUpOrbitsGiveThePlaneBack() {
        EncounterPlane given = EncounterPlane.of(12, 340, 25, 900, 8);
        EncounterPlane derived =
                Conjunction.ofPlane(given).withHardBodyRadius(8).encounterPlane();
        assertThat(derived.squaredMahalanobis()).isCloseTo(given.squaredMahalanobis(), within(1e-9));
        assertThat(derived.majorSigma()).isCloseTo(900, within(1e-9));
    }

    @Test
    void namesTheObjectWithoutCovariance() {
        Conjunction full = headOn(Vector3D.ZERO);
        Conjunction bare = Conjunction.of(full.primary(), full.secondary().withoutCovariance(), 10);
        assertThatThrownBy(bare::encounterPlane).hasMessage("object 2 has no covariance");
    }
}
