package io.nearpass.propagation.sgp4.internal;

import io.nearpass.api.orbit.ElementSet;
import io.nearpass.astro.ElementSets;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.DeepSDP4;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;

/** Orekit's SDP4, opened up. It restarts its resonance integrator at each call, so call order does not matter. */
final class DeepSpaceTheory extends DeepSDP4 implements Theory {

    private final AbsoluteDate epoch;

    DeepSpaceTheory(ElementSet set, Frame teme, TimeScale utc) {
        super(ElementSets.toTle(set, utc), FrameAlignedProvider.of(teme), DEFAULT_MASS, teme);
        epoch = set.epoch();
    }

    @Override
    public synchronized MeanElements meanElements(double minutes) {
        sxpPropagate(minutes);
        return new MeanElements(Math.copySign(a * Sgp4Model.EARTH_RADIUS, 1 - c1 * minutes), e, i, xnode, omega, xl);
    }

    @Override
    public synchronized PVCoordinates state(double minutes) {
        return getPVCoordinates(epoch.shiftedBy(60 * minutes));
    }

    @Override
    public void positions(double first, double step, int count, double[] into, int offset) {
        for (int k = 0; k < count; k++) {
            System.arraycopy(state(first + k * step).getPosition().toArray(), 0, into, offset + 3 * k, 3);
        }
    }
}
