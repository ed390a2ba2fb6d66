package io.nearpass.api.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An object's local axes as unit vectors: radial, transverse (in-track) and normal (cross-track). Immutable. */
public record RtnAxes(Vector3D radial, Vector3D transverse, Vector3D normal) {
    /** Returns the axes of an inertial state. */
    public static RtnAxes of(Vector3D position, Vector3D velocity) {
        Vector3D radial = position.normalize();
        Vector3D normal = position.crossProduct(velocity).normalize();
        return new RtnAxes(radial, normal.crossProduct(radial), normal);
    }

    /** Returns the radial, transverse and normal components of an inertial vector. */
    public Vector3D toLocal(Vector3D inertial) {
        return new Vector3D(radial.dotProduct(inertial), transverse.dotProduct(inertial), normal.dotProduct(inertial));
    }

    /** Returns the inertial vector with these radial, transverse and normal components. */
    public Vector3D toInertial(Vector3D local) {
        return new Vector3D(local.getX(), radial, local.getY(), transverse, local.getZ(), normal);
    }
}
