package io.nearpass.avoidance.internal;

import io.nearpass.api.orbit.Dynamics;
import io.nearpass.api.orbit.RtnAxes;
import io.nearpass.astro.Passage;
import io.nearpass.astro.StateVectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/**
 * How an impulse at any earlier time moves a satellite at TCA, to first order, under the forces of its trajectory.
 * Oblateness shifts the phase of the radial swing by a tenth of a radian a day, which two-body motion would miss. Safe
 * across threads.
 */
final class BurnResponse {
    private final AbsoluteDate tca;

    /** Seconds before TCA, ascending. */
    private final double[] leads;

    /** At each, the response along the RTN axes at TCA to an inertial deviation. */
    private final List<RealMatrix> responses = new ArrayList<>();

    private final Dynamics dynamics;

    BurnResponse(Dynamics dynamics, AbsoluteDate tca, AbsoluteDate earliest) {
        this.dynamics = dynamics;
        this.tca = tca;
        Passage passage = new Passage(dynamics, tca, earliest);
        leads = new double[passage.steps() + 1];
        RealMatrix forward = passage.startToLocal();
        responses.add(forward);
        RealMatrix back = MatrixUtils.createRealMatrix(6, 6);
        for (int step = 0; step < passage.steps(); step++) {
            for (int j = 0; j < 6; j++) {
                back.setColumnVector(j, passage.response(j, step, step + 1).getSubVector(0, 6));
            }
            forward = forward.multiply(new LUDecomposition(back).getSolver().getInverse());
            responses.add(forward);
            leads[step + 1] = leads[step] - passage.length(step);
        }
    }

    /** Returns the 6×3 matrix from an impulse along the RTN axes then to the deviation along those at TCA. */
    RealMatrix at(AbsoluteDate time) {
        double lead = tca.durationFrom(time);
        int found = Arrays.binarySearch(leads, lead);
        int step = Math.max(0, Math.min(leads.length - 2, found >= 0 ? found : -found - 2));
        double length = leads[step + 1] - leads[step];
        double u = (lead - leads[step]) / length;
        // A cubic, since the response to velocity grows with the lead at the rate of the response to position.
        RealMatrix inertial = part(step, 3, (1 + 2 * u) * (1 - u) * (1 - u))
                .add(part(step, 0, length * u * (1 - u) * (1 - u)))
                .add(part(step + 1, 3, u * u * (3 - 2 * u)))
                .add(part(step + 1, 0, length * u * u * (u - 1)));
        PVCoordinates state = dynamics.around(time).state();
        return inertial.multiplyTransposed(StateVectors.toLocal(RtnAxes.of(state.getPosition(), state.getVelocity()))
                .getSubMatrix(0, 2, 0, 2));
    }

    private RealMatrix part(int node, int column, double weight) {
        return responses.get(node).getSubMatrix(0, 5, column, column + 2).scalarMultiply(weight);
    }
}
