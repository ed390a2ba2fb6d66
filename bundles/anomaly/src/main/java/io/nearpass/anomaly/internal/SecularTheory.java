package io.nearpass.anomaly.internal;

import io.nearpass.api.orbit.ElementSet;
import io.nearpass.astro.ElementSets;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.data.DataContext;
import org.orekit.propagation.analytical.tle.SGP4;
import org.orekit.propagation.analytical.tle.TLEConstants;

/** Orekit's SGP4, opened up for the semi-major axis that its drag terms give (Chen et al. 2017, eq. 7.9 and 7.10). */
final class SecularTheory extends SGP4 {
    SecularTheory(ElementSet set, DataContext context) {
        super(
                ElementSets.toTle(set, context.getTimeScales().getUTC()),
                new FrameAlignedProvider(Rotation.IDENTITY, context.getFrames().getTEME()),
                DEFAULT_MASS,
                context.getFrames().getTEME());
    }

    /** Returns the mean semi-major axis in m, so many days after the epoch. */
    double semiMajorAxis(double days) {
        sxpPropagate(days * 1440);
        return 1000 * TLEConstants.EARTH_RADIUS * a;
    }
}
