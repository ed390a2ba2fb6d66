package io.nearpass.risk.internal;

import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.RtnAxes;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.risk.Geometry;
import io.nearpass.api.risk.PlaneAnalysis;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.astro.MappedErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The derivatives of the plane Pc (Chen et al. 2017, 6.1). They are taken on the conjunction itself, so they also hold
 * for eccentric orbits and correlated errors, which the book's forms leave out.
 */
final class Sensitivities {
    private static final List<Vector3D> AXES = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
    private static final Vector3D ONES = new Vector3D(1, 1, 1);

    /** The step of the central differences of log Pc, as a share of the scale on which that bends. */
    private static final double STEP = 1e-3;

    private final Conjunction conjunction;
    private final PlaneIntegral integral;
    private final double pc;

    private Sensitivities(Conjunction conjunction, PlaneIntegral integral) {
        this.conjunction = conjunction;
        this.integral = integral;
        pc = Integrals.pc(integral, conjunction.encounterPlane());
    }

    static List<PlaneAnalysis.Sensitivity> of(Conjunction conjunction, Geometry geometry, PlaneIntegral integral) {
        return new Sensitivities(conjunction, integral).all(geometry);
    }

    private List<PlaneAnalysis.Sensitivity> all(Geometry geometry) {
        EncounterPlane plane = conjunction.encounterPlane();
        PlaneAnalysis.Input[] inputs = PlaneAnalysis.Input.values();
        List<PlaneAnalysis.Sensitivity> all = new ArrayList<>();
        for (Vector3D axis : AXES) {
            Vector3D along = conjunction.primary().axes().toInertial(axis);
            all.add(to(
                    inputs[all.size()],
                    geometry.rtnMiss().dotProduct(axis),
                    10 * STEP * plane.minorSigma(),
                    change -> moved(
                            conjunction.relativePosition().add(change, along),
                            conjunction.secondary().velocity())));
        }
        for (Vector3D axis : AXES) {
            double sigma = Math.sqrt(Stream.of(conjunction.primary(), conjunction.secondary())
                    .mapToDouble(state -> state.rtnCovariance().orElseThrow().varianceAlong(axis))
                    .sum());
            all.add(to(inputs[all.size()], sigma, STEP * sigma, change -> stretched(ONES.add(change / sigma, axis))));
        }
        all.add(to(
                PlaneAnalysis.Input.ANGLE,
                geometry.planeAngle(),
                STEP * Math.min(plane.minorSigma() / plane.majorSigma(), Math.max(1e-6, geometry.planeAngle())),
                this::turned));
        double radius = plane.radius();
        all.add(to(
                PlaneAnalysis.Input.RADIUS,
                radius,
                STEP * Math.min(radius, 10 * plane.minorSigma()),
                change -> conjunction.withHardBodyRadius(radius + change)));
        return all.stream().filter(each -> Double.isFinite(each.relative())).toList();
    }

    private PlaneAnalysis.Sensitivity to(
            PlaneAnalysis.Input input, double value, double step, DoubleFunction<Conjunction> changed) {
        double slope = step > 0
                ? Math.log(Integrals.pc(integral, changed.apply(step).encounterPlane())
                                / Integrals.pc(integral, changed.apply(-step).encounterPlane()))
                        / (2 * step)
                : Double.NaN;
        return new PlaneAnalysis.Sensitivity(input, value, pc * slope, value * slope);
    }

    private Conjunction moved(Vector3D miss, Vector3D velocity) {
        ObjectState primary = conjunction.primary();
        ObjectState secondary = ObjectState.of(
                conjunction.secondary().object(),
                primary.epoch(),
                primary.frame(),
                primary.position().add(miss),
                velocity);
        return MappedErrors.conjunction(conjunction, MappedErrors.kept(primary), MappedErrors.kept(secondary));
    }

    private Conjunction stretched(Vector3D factors) {
        return MappedErrors.conjunction(
                conjunction,
                MappedErrors.scaled(conjunction.primary(), factors),
                MappedErrors.scaled(conjunction.secondary(), factors));
    }

    /** Opens the angle between the planes. The encounter plane turns half as far, and the miss is kept within it. */
    private Conjunction turned(double angle) {
        RtnAxes axes = conjunction.primary().axes();
        Vector3D velocity = conjunction.secondary().velocity();
        double signed = velocity.dotProduct(axes.normal()) < 0 ? -angle : angle;
        DoubleFunction<Rotation> about = by -> new Rotation(axes.radial(), by, RotationConvention.VECTOR_OPERATOR);
        Vector3D along = conjunction.relativeVelocity().normalize();
        Vector3D miss = conjunction
                .relativePosition()
                .subtract(conjunction.relativePosition().dotProduct(along), along);
        return moved(about.apply(signed / 2).applyTo(miss), about.apply(signed).applyTo(velocity));
    }
}
