package io.nearpass.covariance.history.internal;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.history.ErrorModel;
import io.nearpass.api.history.ErrorModels;
import io.nearpass.api.history.HistoryFit;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.astro.ConsistentCovariance;
import io.nearpass.astro.StateVectors;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.orekit.utils.Constants;
import org.osgi.service.component.annotations.Component;

/** The covariance of an element set from its object's error model or, failing that, from its regime's. */
@Component(property = "service.ranking:Integer=-3")
@Provider(id = "history", description = "For element sets: fitted to the object's history, else by orbit regime")
public final class HistoryCovariance implements CovarianceModel {
    /** Tracking and solar activity change, so a model further than this from a set, in days, is in doubt. */
    private static final int STALE_DAYS = 365;

    private final RegimeDefaults defaults = new RegimeDefaults();

    @Override
    public CovarianceEstimate covariance(CovarianceQuery query) {
        if (!(query.orbit() instanceof ElementSet set)) {
            return CovarianceEstimate.none(CovarianceEstimate.NOT_APPLICABLE, "its orbit is no element set");
        }
        ErrorModels given = query.inputs().get(ErrorModels.class).orElseGet(() -> ErrorModels.of(List.of()));
        Optional<HistoryFit> fit = given.find(set.object());
        Optional<ErrorModel> own = fit.flatMap(HistoryFit::model);
        if (own.isPresent()) {
            return estimate(
                    query.state(),
                    set,
                    own.get(),
                    Stream.concat(fit.orElseThrow().findings().stream(), staleness(set, own.get()).stream())
                            .toList());
        }
        Regime regime = Regime.of(set);
        String why = fit.flatMap(f -> f.findings().stream().findFirst())
                .map(Finding::message)
                .orElse("it has no history");
        Finding label = Finding.warning(
                "covariance.regime-default",
                "object " + set.object() + " has the default covariance of its regime, " + regime.label() + ", since "
                        + why);
        return given.find(SpaceObject.of(regime.label()))
                .flatMap(HistoryFit::model)
                .or(() -> defaults.of(regime))
                .map(model -> estimate(query.state(), set, model, List.of(label)))
                .orElseGet(() -> CovarianceEstimate.none(
                        "history.none", why + ", and there is no default for its regime, " + regime.label()));
    }

    private static List<Finding> staleness(ElementSet set, ErrorModel model) {
        double days = Math.max(
                        set.epoch().durationFrom(model.history().end()),
                        model.history().start().durationFrom(set.epoch()))
                / Constants.JULIAN_DAY;
        return days <= STALE_DAYS
                ? List.of()
                : List.of(Finding.warning(
                        "history.stale",
                        "the history of object " + set.object() + " lies " + Math.round(days) + " days from this set"));
    }

    private static CovarianceEstimate estimate(
            ObjectState state, ElementSet set, ErrorModel model, List<Finding> findings) {
        double seconds = state.epoch().durationFrom(set.epoch());
        double age = Math.abs(seconds);
        if (age > model.span()) {
            return CovarianceEstimate.none(
                    "history.outside-span",
                    String.format(
                            Locale.ROOT,
                            "this time lies %.1f days from its element set, and its error model holds for %.1f",
                            age / Constants.JULIAN_DAY,
                            model.span() / Constants.JULIAN_DAY));
        }
        double anomaly = KeplerianAnomalyUtility.ellipticMeanToTrue(
                set.eccentricity(), set.meanAnomaly() + set.meanMotion() * seconds);
        RealMatrix toRtn = StateVectors.toLocal(StateVectors.alongVelocity(state.position(), state.velocity()))
                .getSubMatrix(0, 2, 0, 2)
                .transpose();
        Covariance position = Covariance.inRtn(StateVectors.mapped(toRtn, StateVectors.matrix(at(model, age, anomaly)))
                .getData());
        return new CovarianceEstimate(
                Optional.of(ConsistentCovariance.of(state, position)), findings, Attachments.NONE);
    }

    /** Returns a model's covariance along the normal, in-track and cross-track axes. */
    static Covariance at(ErrorModel model, double age, double anomaly) {
        return Covariance.ofRtnSigmas(
                model.normal().at(age, anomaly),
                model.inTrack().at(age, anomaly),
                model.crossTrack().at(age, anomaly));
    }
}
