package io.nearpass.propagation.orekit.internal;

import io.nearpass.api.orbit.Burn;
import io.nearpass.api.orbit.BurnPlan;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.RtnAxes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** A sudden change of velocity: a whole burn, or a part of a long one. */
record Impulse(AbsoluteDate date, Burn.Axes axes, Vector3D deltaV) {
    /** A burn is cut into parts of at most this many seconds, which moves it by centimetres. */
    private static final double LONGEST_PART = 30;

    private static final int MOST_PARTS = 200;

    /** Returns the impulses of a state's burns in order of time, with inertial ones in a frame. */
    static List<Impulse> of(ObjectState state, Frame frame) {
        List<Impulse> impulses = new ArrayList<>();
        for (Burn burn :
                state.attachments().get(BurnPlan.class).map(BurnPlan::burns).orElse(List.of())) {
            int parts = (int) Math.max(1, Math.min(MOST_PARTS, Math.ceil(burn.duration() / LONGEST_PART)));
            Vector3D deltaV = burn.axes() == Burn.Axes.INERTIAL
                    ? state.frame().getStaticTransformTo(frame, burn.ignition()).transformVector(burn.deltaV())
                    : burn.deltaV();
            for (int i = 0; i < parts; i++) {
                AbsoluteDate middle = burn.ignition().shiftedBy((i + 0.5) * burn.duration() / parts);
                impulses.add(new Impulse(middle, burn.axes(), deltaV.scalarMultiply(1.0 / parts)));
            }
        }
        impulses.sort(Comparator.comparing(Impulse::date));
        return impulses;
    }

    /** Returns the state just after this impulse, or with a sign of -1 the one just before it. */
    TimeStampedPVCoordinates applyTo(PVCoordinates state, double sign) {
        Vector3D inertial = switch (axes) {
            case RTN -> RtnAxes.of(state.getPosition(), state.getVelocity()).toInertial(deltaV);
            case TNW -> LOFType.TNW.rotationFromInertial(state).applyInverseTo(deltaV);
            case INERTIAL -> deltaV;
        };
        return new TimeStampedPVCoordinates(
                date, state.getPosition(), state.getVelocity().add(sign, inertial));
    }
}
