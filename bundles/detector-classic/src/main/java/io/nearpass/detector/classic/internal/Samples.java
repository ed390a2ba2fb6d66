package io.nearpass.detector.classic.internal;

import io.nearpass.astro.screening.Arc;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/** Reads an arc as vectors. */
final class Samples {
    private Samples() {}

    /** Returns one of the positions that {@link Arc#sample} gave. */
    static Vector3D at(double[] positions, int index) {
        return new Vector3D(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
    }

    static PVCoordinates state(Arc arc, double time) {
        return arc.trajectory().stateAt(arc.dateAt(time));
    }
}
