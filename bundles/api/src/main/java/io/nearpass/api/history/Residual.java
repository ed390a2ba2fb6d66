package io.nearpass.api.history;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/**
 * A real error of a predicted position, with the covariance that was claimed for it. Immutable.
 *
 * @param predictionTime s
 * @param error along the object's RTN axes, m
 * @param covariance along those axes
 */
public record Residual(double predictionTime, Vector3D error, Covariance covariance) {
    /** Returns the error of a prediction from an epoch against the true state, if the prediction has a covariance. */
    public static Optional<Residual> between(AbsoluteDate epoch, ObjectState predicted, ObjectState truth) {
        Vector3D error =
                predicted.position().subtract(truth.inFrame(predicted.frame()).position());
        return predicted
                .rtnCovariance()
                .map(covariance -> new Residual(
                        predicted.epoch().durationFrom(epoch), predicted.axes().toLocal(error), covariance));
    }
}
