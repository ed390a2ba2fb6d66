package io.nearpass.risk.internal;

import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.risk.Geometry;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.StateVectors;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Works out how two orbits meet. */
final class Geometries {
    /** Below this sine of their angle, the line in which two planes cross says nothing of the encounter. */
    private static final double COPLANAR = 1e-3;

    private static final int ROUNDS = 8;

    private Geometries() {}

    static Geometry of(Conjunction conjunction) {
        ObjectState primary = conjunction.primary();
        ObjectState secondary = conjunction.secondary();
        Vector3D velocity = conjunction.relativeVelocity();
        // Messages round TCA to a millisecond, which is metres of miss along the relative velocity.
        double shift = velocity.getNormSq() > 0
                ? -conjunction.relativePosition().dotProduct(velocity) / velocity.getNormSq()
                : 0;
        Vector3D miss = primary.axes()
                .toLocal(conjunction.relativePosition().add(Math.max(-1e-3, Math.min(1e-3, shift)), velocity));
        Vector3D line = primary.axes().normal().crossProduct(secondary.axes().normal());
        OptionalDouble altitude = OptionalDouble.empty();
        OptionalDouble time = OptionalDouble.empty();
        if (line.getNorm() > COPLANAR) {
            Vector3D node = line.dotProduct(primary.position()) < 0 ? line.negate() : line;
            ObjectState first = at(node, primary);
            ObjectState second = at(node, secondary);
            altitude = OptionalDouble.of(
                    second.position().getNorm() - first.position().getNorm());
            time = OptionalDouble.of(second.epoch().durationFrom(first.epoch()));
        }
        return new Geometry(
                miss,
                StateVectors.alongVelocity(primary.position(), primary.velocity())
                        .toLocal(miss),
                Vector3D.angle(primary.velocity(), secondary.velocity()),
                Vector3D.angle(primary.axes().normal(), secondary.axes().normal()),
                altitude,
                time);
    }

    /** Returns an object as it crosses a line in its plane. */
    private static ObjectState at(Vector3D line, ObjectState start) {
        ObjectState state = start;
        for (int round = 0; round < ROUNDS; round++) {
            Vector3D local = state.axes().toLocal(line);
            double rate = state.position().crossProduct(state.velocity()).getNorm()
                    / state.position().getNormSq();
            state = KeplerMotion.shifted(state, Math.atan2(local.getY(), local.getX()) / rate);
        }
        return state;
    }
}
