package io.nearpass.propagation.orekit.internal;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.IERSConventions;

/**
 * The Moon from the greatest terms of its theory (Meeus, Astronomical Algorithms, chapter 47), to about 0.1° and 0.1 %.
 * That needs no ephemeris file, and is as good as the tide that it raises on an orbit need be.
 */
final class Moon implements ExtendedPositionProvider {
    /** Multiples of D, M, M' and F, and then amplitudes in longitude (degrees) and in distance (km). */
    private static final double[][] IN_PLANE = {
        {0, 0, 1, 0, 6.288774, -20905.355},
        {2, 0, -1, 0, 1.274027, -3699.111},
        {2, 0, 0, 0, 0.658314, -2955.968},
        {0, 0, 2, 0, 0.213618, -569.925},
        {0, 1, 0, 0, -0.185116, 48.888},
        {0, 0, 0, 2, -0.114332, -3.149},
        {2, 0, -2, 0, 0.058793, 246.158},
        {2, -1, -1, 0, 0.057066, -152.138},
        {2, 0, 1, 0, 0.053322, -170.733},
        {2, -1, 0, 0, 0.045758, -204.586},
        {0, 1, -1, 0, -0.040923, -129.620},
        {1, 0, 0, 0, -0.034720, 108.743},
        {0, 1, 1, 0, -0.030383, 104.755}
    };

    /** The same multiples, and then the amplitude in latitude. */
    private static final double[][] OUT_OF_PLANE = {
        {0, 0, 0, 1, 5.128122},
        {0, 0, 1, 1, 0.280602},
        {0, 0, 1, -1, 0.277693},
        {2, 0, 0, -1, 0.173237},
        {2, 0, -1, 1, 0.055413},
        {2, 0, -1, -1, 0.046271},
        {2, 0, 0, 1, 0.032573}
    };

    private final AbsoluteDate j2000;
    private final Frame ecliptic;

    Moon(DataContext context) {
        j2000 = context.getTimeScales().getJ2000Epoch();
        ecliptic = context.getFrames().getEcliptic(IERSConventions.IERS_1996);
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        double t = date.durationFrom(j2000) / Constants.JULIAN_CENTURY;
        double[] arguments = {
            297.8501921 + 445267.1114034 * t,
            357.5291092 + 35999.0502909 * t,
            134.9633964 + 477198.8675055 * t,
            93.2720950 + 483202.0175233 * t
        };
        double longitude = 218.3164477 + 481267.88123421 * t;
        double distance = 385_000.56;
        double latitude = 0;
        for (double[] term : IN_PLANE) {
            double angle = angle(term, arguments);
            longitude += term[4] * Math.sin(angle);
            distance += term[5] * Math.cos(angle);
        }
        for (double[] term : OUT_OF_PLANE) {
            latitude += term[4] * Math.sin(angle(term, arguments));
        }
        Vector3D ofDate =
                new Vector3D(1000 * distance, new Vector3D(Math.toRadians(longitude), Math.toRadians(latitude)));
        return ecliptic.getStaticTransformTo(frame, date).transformPosition(ofDate);
    }

    /** Gives the position without derivatives, which a force on a satellite does not ask for. */
    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(FieldAbsoluteDate<T> date, Frame frame) {
        return new FieldVector3D<>(date.getField(), getPosition(date.toAbsoluteDate(), frame));
    }

    private static double angle(double[] term, double[] arguments) {
        return Math.toRadians(
                term[0] * arguments[0] + term[1] * arguments[1] + term[2] * arguments[2] + term[3] * arguments[3]);
    }
}
