package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.astro.ConsistentCovariance;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.StateVectors;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.orekit.time.AbsoluteDate;
import org.osgi.service.component.annotations.Component;

/**
 * The covariance of an ephemeris between two of its epochs. Each neighbour is carried to the time by two-body motion,
 * and the two are blended by nearness. Both steps keep a matrix positive definite, as a polynomial would not.
 */
@Component(property = "service.ranking:Integer=-2")
@Provider(id = "ephemeris", description = "An ephemeris's own covariance, interpolated")
public final class EphemerisCovariance implements CovarianceModel {
    /** Times closer than this, in s, differ by rounding. */
    private static final double SAME_TIME = 2e-3;

    @Override
    public CovarianceEstimate covariance(CovarianceQuery query) {
        if (!(query.orbit() instanceof Ephemeris ephemeris)) {
            return CovarianceEstimate.none(CovarianceEstimate.NOT_APPLICABLE, "its orbit is no ephemeris");
        }
        AbsoluteDate date = query.state().epoch();
        // As for the states, the last segment that covers a time holds.
        List<Ephemeris.DatedCovariance> table = ephemeris.segments().stream()
                .filter(segment -> segment.useable().contains(date))
                .reduce((earlier, later) -> later)
                .map(Ephemeris.Segment::covariances)
                .orElse(List.of());
        if (table.isEmpty()) {
            return CovarianceEstimate.none("covariance.missing", "its ephemeris has no covariance at this time");
        }
        Optional<Ephemeris.DatedCovariance> before = table.stream()
                .filter(entry -> entry.epoch().durationFrom(date) < SAME_TIME)
                .reduce((earlier, later) -> later);
        Optional<Ephemeris.DatedCovariance> after = table.stream()
                .filter(entry -> entry.epoch().durationFrom(date) > -SAME_TIME)
                .findFirst();
        if (before.isEmpty() || after.isEmpty()) {
            return CovarianceEstimate.none(
                    "covariance.outside-span", "this time lies outside the span of its ephemeris's covariances");
        }
        return between(query.state(), before.get(), after.get());
    }

    private static CovarianceEstimate between(
            ObjectState state, Ephemeris.DatedCovariance before, Ephemeris.DatedCovariance after) {
        double gap = after.epoch().durationFrom(before.epoch());
        double late = gap > SAME_TIME ? Math.max(0, Math.min(1, state.epoch().durationFrom(before.epoch()) / gap)) : 0;
        Covariance blend = Covariance.inRtn(carried(state, before)
                .scalarMultiply(1 - late)
                .add(carried(state, after).scalarMultiply(late))
                .getData());
        if (gap > KeplerMotion.period(state) / 2) {
            return CovarianceEstimate.of(
                    blend,
                    Finding.warning(
                            "covariance.sparse",
                            "the covariances of object " + state.object() + " lie more than half an orbit apart, and"
                                    + " between them only two-body motion is allowed for"));
        }
        return CovarianceEstimate.of(blend);
    }

    private static RealMatrix carried(ObjectState state, Ephemeris.DatedCovariance entry) {
        double seconds = state.epoch().durationFrom(entry.epoch());
        ObjectState then = KeplerMotion.shifted(state, -seconds);
        Covariance local =
                then.withCovariance(entry.covariance()).rtnCovariance().orElseThrow();
        Covariance whole = local.hasVelocity() ? local : ConsistentCovariance.of(then, local);
        return StateVectors.mapped(KeplerMotion.transition(then, seconds), StateVectors.matrix(whole));
    }
}
