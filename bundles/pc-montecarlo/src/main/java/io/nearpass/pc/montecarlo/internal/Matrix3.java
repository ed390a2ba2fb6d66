package io.nearpass.pc.montecarlo.internal;

import io.nearpass.astro.Rows;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A 3×3 matrix by its columns. Each trial inverts several, where a general decomposition would cost the most. */
record Matrix3(Vector3D first, Vector3D second, Vector3D third) {
    private static final int POWER_ROUNDS = 4;

    /** Returns three rows of a Jacobian, from the given one on, restricted to the span of three basis vectors. */
    static Matrix3 restricted(double[][] jacobian, int row, double[][] basis) {
        return new Matrix3(
                image(jacobian, row, basis[0]), image(jacobian, row, basis[1]), image(jacobian, row, basis[2]));
    }

    /** Returns the product of three rows, from the given one on, with a vector. */
    static Vector3D image(double[][] rows, int row, double[] vector) {
        return new Vector3D(
                Rows.dot(rows[row], vector), Rows.dot(rows[row + 1], vector), Rows.dot(rows[row + 2], vector));
    }

    Vector3D times(Vector3D vector) {
        return new Vector3D(
                vector.getX() * first.getX() + vector.getY() * second.getX() + vector.getZ() * third.getX(),
                vector.getX() * first.getY() + vector.getY() * second.getY() + vector.getZ() * third.getY(),
                vector.getX() * first.getZ() + vector.getY() * second.getZ() + vector.getZ() * third.getZ());
    }

    /** The plain sum; the library's compensated one costs several times as much. */
    static double dot(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }

    Matrix3 transposed() {
        return new Matrix3(
                new Vector3D(first.getX(), second.getX(), third.getX()),
                new Vector3D(first.getY(), second.getY(), third.getY()),
                new Vector3D(first.getZ(), second.getZ(), third.getZ()));
    }

    double determinant() {
        return first.dotProduct(second.crossProduct(third));
    }

    /** Returns the inverse, which is not finite if there is none. */
    Matrix3 inverse() {
        double scale = 1 / determinant();
        return new Matrix3(
                        second.crossProduct(third).scalarMultiply(scale),
                        third.crossProduct(first).scalarMultiply(scale),
                        first.crossProduct(second).scalarMultiply(scale))
                .transposed();
    }

    /** Returns roughly the longest axis of the unit ball's image, the better the more that axis stands out. */
    Vector3D longestAxis() {
        Vector3D axis = first.getNormSq() > second.getNormSq() ? first : second;
        axis = axis.getNormSq() > third.getNormSq() ? axis : third;
        Matrix3 transposed = transposed();
        for (int round = 0; round < POWER_ROUNDS; round++) {
            axis = times(transposed.times(axis));
            axis = axis.scalarMultiply(1 / axis.getNorm());
        }
        return axis;
    }
}
