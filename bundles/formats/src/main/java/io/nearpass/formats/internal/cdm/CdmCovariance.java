package io.nearpass.formats.internal.cdm;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.frames.Frame;
import org.orekit.utils.CartesianDerivativesFilter;

/** Reads one object's covariance: the one in RTN, or failing that one of the alternatives of draft 2.0. */
final class CdmCovariance {
    private static final List<List<String>> RTN = keys("R", "T", "N", "RDOT", "TDOT", "NDOT");
    private static final List<List<String>> XYZ = keys("X", "Y", "Z", "XDOT", "YDOT", "ZDOT");
    private static final String EIGENVECTORS = "CSIG3EIGVEC3";
    private static final double ORTHONORMAL_TOLERANCE = 1e-3;

    private final Section section;
    private final ObjectState state;
    private final CdmFrames frames;
    private final Remarks remarks;

    CdmCovariance(Section section, ObjectState state, CdmFrames frames, Remarks remarks) {
        this.section = section;
        this.state = state;
        this.frames = frames;
        this.remarks = remarks;
    }

    /** Returns the keys of a lower triangle, by row. */
    private static List<List<String>> keys(String... axes) {
        return IntStream.range(0, axes.length)
                .mapToObj(row -> Arrays.stream(axes, 0, row + 1)
                        .map(column -> "C" + axes[row] + "_" + column)
                        .toList())
                .toList();
    }

    /** Returns the covariance in RTN, or nothing after a remark on why. */
    Optional<Covariance> read() {
        if (section.find("COVARIANCE_METHOD")
                .filter(method -> method.word().equals("DEFAULT"))
                .isPresent()) {
            return none("covariance.default", "COVARIANCE_METHOD is DEFAULT, so its matrix is only a placeholder");
        }
        if (hasAny(RTN)) {
            return matrix(RTN).map(Covariance::inRtn);
        }
        if (hasAny(XYZ)) {
            return matrix(XYZ).flatMap(this::toRtn);
        }
        if (section.has(EIGENVECTORS)) {
            return fromEigenvectors(section.require(EIGENVECTORS)).flatMap(this::toRtn);
        }
        return none("covariance.absent", "the message gives none, or is cut off before it");
    }

    private boolean hasAny(List<List<String>> keys) {
        return keys.stream().flatMap(List::stream).anyMatch(section::has);
    }

    private Optional<double[][]> matrix(List<List<String>> keys) {
        double[][] matrix = new double[6][];
        readRows(keys, 0, matrix);
        if (!isKnown(matrix, 0)) {
            return none("covariance.unknown", "its position terms are blank or NaN");
        }
        if (hasZeroVariances(matrix, 0)) {
            return none("covariance.zero", "its position variances are all zero");
        }
        if (IntStream.range(3, 6).noneMatch(row -> section.has(keys.get(row).get(row)))) {
            return positionOnly(matrix, "absent");
        }
        readRows(keys, 3, matrix);
        if (!isKnown(matrix, 3)) {
            return positionOnly(matrix, "blank or NaN");
        }
        return hasZeroVariances(matrix, 3) ? positionOnly(matrix, "zero") : Optional.of(matrix);
    }

    private void readRows(List<List<String>> keys, int first, double[][] matrix) {
        for (int row = first; row < first + 3; row++) {
            matrix[row] = new double[row + 1];
            for (int column = 0; column <= row; column++) {
                Measure unit = row < 3 ? Measure.M2 : column < 3 ? Measure.M2_PER_S : Measure.M2_PER_S2;
                Field term = section.require(keys.get(row).get(column));
                matrix[row][column] = term.isKnown() ? term.number(unit) : Double.NaN;
            }
        }
    }

    private static boolean isKnown(double[][] matrix, int first) {
        return Arrays.stream(matrix, first, first + 3)
                .flatMapToDouble(Arrays::stream)
                .noneMatch(Double::isNaN);
    }

    private static boolean hasZeroVariances(double[][] matrix, int first) {
        return IntStream.range(first, first + 3).allMatch(i -> matrix[i][i] == 0);
    }

    /** The field holds three sigmas, then the unit vector of each. */
    private Optional<double[][]> fromEigenvectors(Field field) {
        double[] values = field.numbers(Measure.M, 12);
        double[] sigmas = Arrays.copyOf(values, 3);
        RealMatrix axes = MatrixUtils.createRealMatrix(new double[][] {
            Arrays.copyOfRange(values, 3, 6), Arrays.copyOfRange(values, 6, 9), Arrays.copyOfRange(values, 9, 12)
        });
        double skew = axes.multiplyTransposed(axes)
                .subtract(MatrixUtils.createRealIdentityMatrix(3))
                .getNorm1();
        if (!(skew < ORTHONORMAL_TOLERANCE) || Arrays.stream(sigmas).anyMatch(sigma -> sigma <= 0)) {
            return none(
                    "covariance.eigenvectors", EIGENVECTORS + " needs positive sigmas and perpendicular unit vectors");
        }
        RealMatrix root = MatrixUtils.createRealDiagonalMatrix(sigmas).multiply(axes);
        return Optional.of(root.transposeMultiply(root).getData());
    }

    private Optional<Covariance> toRtn(double[][] matrix) {
        Field name = section.require("ALT_COV_REF_FRAME");
        Frame frame = frames.named(name, state.epoch());
        int size = matrix.length;
        double[][] jacobian = new double[6][6];
        frame.getTransformTo(state.frame(), state.epoch()).getJacobian(CartesianDerivativesFilter.USE_PV, jacobian);
        RealMatrix map = MatrixUtils.createRealMatrix(jacobian).getSubMatrix(0, size - 1, 0, size - 1);
        try {
            RealMatrix given = MatrixUtils.createRealMatrix(
                    Covariance.inFrame(state.frame(), matrix).toArray());
            double[][] mapped = map.multiply(given).multiplyTransposed(map).getData();
            return state.withCovariance(Covariance.inFrame(state.frame(), mapped))
                    .rtnCovariance();
        } catch (IllegalArgumentException e) {
            throw name.error("field.number", section.name() + ": " + e.getMessage());
        }
    }

    private Optional<double[][]> positionOnly(double[][] matrix, String reason) {
        remarks.add(Finding.note(
                "covariance.position-only",
                "The covariance of " + section.name() + " covers position only: its velocity terms are " + reason
                        + "."));
        return Optional.of(Arrays.copyOf(matrix, 3));
    }

    private <T> Optional<T> none(String key, String reason) {
        remarks.add(Finding.warning(key, section.name() + " has no covariance: " + reason + "."));
        return Optional.empty();
    }
}
