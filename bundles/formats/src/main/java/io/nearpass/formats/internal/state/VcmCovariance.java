package io.nearpass.formats.internal.state;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.ParameterCovariance;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.StateVectors;
import io.nearpass.formats.internal.input.Decimal;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.LastNumber;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.frames.Frame;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;

/**
 * The covariance of a VCM. Its rows are the equinoctial elements af, ag, mean longitude, mean motion, χ and ψ in TEME,
 * and then B, its rate and the radiation coefficient. Those of mean motion, B and the coefficient are relative errors.
 */
final class VcmCovariance {
    private static final String LABEL = "COVARIANCE MATRIX (EQUINOCTIAL ELS)";
    private static final int DRAG_ROW = 6;
    private static final int RADIATION_ROW = 8;

    /** For each of the VCM's elements, its place among Orekit's: a, ex, ey, hx, hy and longitude. */
    private static final int[] OREKIT_ORDER = {1, 2, 5, 0, 4, 3};

    private VcmCovariance() {}

    /** Returns the state with the message's covariance, if it has one. */
    static ObjectState addedTo(ObjectState state, VcmText vcm, Frame teme, List<Finding> findings) {
        Field header = vcm.require(LABEL, "\\(\\h*\\d{1,2}\\h*x\\h*\\d{1,2}\\h*\\)");
        int size = Integer.parseInt(header.value().replaceAll("(?i)x.*|\\D", ""));
        if (size == 0) {
            return state;
        }
        List<String> words = vcm.wordsBelow(header.line());
        double[] terms = words.stream().mapToDouble(Decimal::parse).toArray();
        int count = size * (size + 1) / 2;
        if (size < 6
                || terms.length < count
                || Arrays.stream(terms).anyMatch(Double::isNaN)
                || LastNumber.looksCut(words)) {
            throw header.error(
                    "vcm.covariance", "expected the " + count + " numbers of the covariance; it may be cut off");
        }
        // The matrix is that of the fit alone. The sigmas that the message states are larger by the weighted RMS.
        double rms = vcm.number("WTD RMS").orElse(1);
        RealMatrix rtn = StateVectors.mapped(
                map(state.inFrame(teme), size).scalarMultiply(Math.max(1, rms)), Triangle.unpack(terms, size));
        if (rms >= 1) {
            checkSigmas(vcm, rtn, findings);
        }
        return state.withCovariance(
                        Covariance.inRtn(rtn.getSubMatrix(0, 5, 0, 5).getData()))
                .withAttachments(Attachments.NONE.with(new ParameterCovariance(row(rtn, 6), row(rtn, 7))));
    }

    /** Returns the partials of the RTN state and the two coefficients by the message's rows. */
    private static RealMatrix map(ObjectState state, int size) {
        Orbit orbit = new EquinoctialOrbit(
                new PVCoordinates(state.position(), state.velocity()), state.frame(), state.epoch(), KeplerMotion.MU);
        double[][] jacobian = new double[6][6];
        orbit.getJacobianWrtParameters(PositionAngleType.MEAN, jacobian);
        RealMatrix local = StateVectors.toLocal(state.axes()).multiply(MatrixUtils.createRealMatrix(jacobian));
        RealMatrix map = MatrixUtils.createRealMatrix(8, size);
        for (int j = 0; j < 6; j++) {
            double scale = OREKIT_ORDER[j] == 0 ? -2 * orbit.getA() / 3 : 1;
            map.setSubMatrix(
                    local.getColumnMatrix(OREKIT_ORDER[j]).scalarMultiply(scale).getData(), 0, j);
        }
        if (size > DRAG_ROW) {
            map.setEntry(6, DRAG_ROW, 1);
        }
        if (size > RADIATION_ROW) {
            map.setEntry(7, RADIATION_ROW, 1);
        }
        return map;
    }

    private static List<Double> row(RealMatrix matrix, int row) {
        return Arrays.stream(matrix.getRow(row), 0, row + 1).boxed().toList();
    }

    /** The stated sigmas show whether the matrix means what it is taken to mean. */
    private static void checkSigmas(VcmText vcm, RealMatrix rtn, List<Finding> findings) {
        vcm.find("VECTOR U,V,W SIGMAS (KM)", ".+").ifPresent(field -> {
            double[] stated = field.numbers(Measure.KM, 3);
            if (IntStream.range(0, 3)
                    .anyMatch(i -> !(Math.abs(Math.sqrt(rtn.getEntry(i, i)) - stated[i]) < 0.1 + 0.05 * stated[i]))) {
                findings.add(Finding.warning(
                        "vcm.sigmas", "its stated U, V and W sigmas are not those of its covariance, which is used"));
            }
        });
    }
}
