package io.nearpass.api.orbit;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.frames.Frame;

/**
 * The covariance of a position (3×3), or of a position and velocity (6×6), in m and m/s. Its axes are those of an
 * inertial frame, or the object's own {@link RtnAxes}. As in a CDM, RTN velocity errors are inertial velocity errors
 * resolved along those axes, with no rate term. The matrix need not be positive definite. Immutable.
 */
public final class Covariance {
    private final int size;
    private final double[] entries;
    private final @Nullable Frame frame;

    private Covariance(int size, double[] entries, @Nullable Frame frame) {
        this.size = size;
        this.entries = entries;
        this.frame = frame;
    }

    /** Returns a covariance along the object's RTN axes. Only the lower triangle of the matrix is read. */
    public static Covariance inRtn(double[][] matrix) {
        return new Covariance(matrix.length, symmetric(matrix), null);
    }

    /** Returns a covariance along the axes of an inertial frame. Only the lower triangle of the matrix is read. */
    public static Covariance inFrame(Frame frame, double[][] matrix) {
        if (!frame.isPseudoInertial()) {
            throw new IllegalArgumentException("a covariance needs an inertial frame, not " + frame.getName());
        }
        return new Covariance(matrix.length, symmetric(matrix), frame);
    }

    /** Returns the covariance of independent radial, in-track and cross-track position errors. */
    public static Covariance ofRtnSigmas(double radial, double inTrack, double crossTrack) {
        return inRtn(new double[][] {{radial * radial}, {0, inTrack * inTrack}, {0, 0, crossTrack * crossTrack}});
    }

    private static double[] symmetric(double[][] matrix) {
        int size = matrix.length;
        if (size != 3 && size != 6) {
            throw new IllegalArgumentException("a covariance has 3 or 6 rows, not " + size);
        }
        double[] entries = new double[size * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                if (j >= matrix[i].length || !Double.isFinite(matrix[i][j])) {
                    throw new IllegalArgumentException(
                            "covariance entry (" + (i + 1) + ", " + (j + 1) + ") is not a finite number");
                }
                entries[i * size + j] = matrix[i][j];
                entries[j * size + i] = matrix[i][j];
            }
        }
        return entries;
    }

    /** Returns the inertial frame of the axes, or nothing if they are the object's RTN axes. */
    public Optional<Frame> frame() {
        return Optional.ofNullable(frame);
    }

    /** Returns whether velocity errors are covered too. */
    public boolean hasVelocity() {
        return size == 6;
    }

    /** Returns the number of rows: 3 or 6. */
    public int size() {
        return size;
    }

    /** Returns one entry, with rows and columns counted from 0. */
    public double get(int row, int column) {
        return entries[row * size + Objects.checkIndex(column, size)];
    }

    /** Returns a copy of the matrix. */
    public double[][] toArray() {
        double[][] matrix = new double[size][];
        Arrays.setAll(matrix, i -> Arrays.copyOfRange(entries, i * size, (i + 1) * size));
        return matrix;
    }

    /** Returns the covariance of the position alone. */
    public Covariance positionOnly() {
        return new Covariance(3, symmetric(Arrays.copyOf(toArray(), 3)), frame);
    }

    /** Returns this covariance with all sigmas multiplied by a factor. */
    public Covariance scaled(double factor) {
        return new Covariance(
                size,
                Arrays.stream(entries).map(entry -> entry * factor * factor).toArray(),
                frame);
    }

    /** Returns the variance of the position along a unit vector, given in this covariance's axes. */
    public double varianceAlong(Vector3D direction) {
        return between(direction, direction);
    }

    /** Returns the covariance of the position's components along two unit vectors, given in this one's axes. */
    public double between(Vector3D first, Vector3D second) {
        return first.getX() * rowDot(0, second) + first.getY() * rowDot(1, second) + first.getZ() * rowDot(2, second);
    }

    private double rowDot(int row, Vector3D vector) {
        int at = row * size;
        return entries[at] * vector.getX() + entries[at + 1] * vector.getY() + entries[at + 2] * vector.getZ();
    }

    /** Returns R C Rᵀ, with the 3×3 rotation R applied to positions and velocities alike. */
    Covariance rotated(double[][] rotation, @Nullable Frame newFrame) {
        double[] half = new double[size * size];
        double[] result = new double[size * size];
        for (int i = 0; i < size; i++) {
            double[] r = rotation[i % 3];
            int from = i / 3 * 3 * size;
            for (int j = 0; j < size; j++) {
                half[i * size + j] = r[0] * entries[from + j]
                        + r[1] * entries[from + size + j]
                        + r[2] * entries[from + 2 * size + j];
            }
            for (int j = 0; j <= i; j++) {
                double[] s = rotation[j % 3];
                int at = i * size + j / 3 * 3;
                result[i * size + j] = half[at] * s[0] + half[at + 1] * s[1] + half[at + 2] * s[2];
                result[j * size + i] = result[i * size + j];
            }
        }
        return new Covariance(size, result, newFrame);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Covariance that
                && Objects.equals(frame, that.frame)
                && Arrays.equals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hashCode(frame) + Arrays.hashCode(entries);
    }

    @Override
    public String toString() {
        return (frame == null ? "RTN" : frame.getName()) + Arrays.deepToString(toArray());
    }
}
