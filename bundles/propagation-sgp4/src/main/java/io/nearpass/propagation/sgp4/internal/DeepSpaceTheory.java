package io.nearpass.propagation.sgp4.internal;

import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.DeepSDP4;
import org.orekit.propagation.analytical.tle.TLE;

/** Orekit's SDP4, opened up. It restarts its resonance integrator at each call, so call order does not matter. */
final class DeepSpaceTheory extends DeepSDP4 implements Theory {
    DeepSpaceTheory(TLE tle, Frame teme) {
        super(tle, FrameAlignedProvider.of(teme), DEFAULT_MASS, teme);
    }

    @Override
    public MeanElements meanElements(double minutes) {
        sxpPropagate(minutes);
        return new MeanElements(Math.copySign(a * Sgp4Model.EARTH_RADIUS, 1 - c1 * minutes), e, i, xnode, xl);
    }
}
