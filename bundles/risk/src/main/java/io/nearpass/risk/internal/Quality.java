package io.nearpass.risk.internal;

import io.nearpass.api.Setting;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.api.risk.QualityCheck;
import io.nearpass.astro.KeplerMotion;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** The tests of an orbit determination that NASA CARA's short course lists. It gives no thresholds; these are ours. */
final class Quality {
    private static final Pattern DEGREE = Pattern.compile("(\\d{1,4})\\h*[DZ]\\b", Pattern.CASE_INSENSITIVE);

    /** Perigee heights in m: where low orbit ends, where drag ends, and where radiation pressure begins to matter. */
    private static final double LOW_ORBIT = 2000e3;

    private static final double DRAG = 1000e3;
    private static final double RADIATION = 500e3;

    private final RiskConfig config;
    private final ObjectState state;
    private final List<QualityCheck> checks = new ArrayList<>();

    private Quality(RiskConfig config, ObjectState state) {
        this.config = config;
        this.state = state;
    }

    static List<QualityCheck> of(RiskConfig config, ObjectState state, Optional<AbsoluteDate> created) {
        Quality quality = new Quality(config, state);
        OptionalDouble none = OptionalDouble.empty();
        OrbitDetermination known = state.attachments()
                .get(OrbitDetermination.class)
                .orElseGet(() -> OrbitDetermination.of(OrbitDetermination.Parameters.of(none, none, none)));
        quality.forces(known.forceModels(), known.parameters());
        quality.fit(known.fit(), created);
        quality.bend();
        return quality.checks;
    }

    private void forces(OrbitDetermination.ForceModels models, OrbitDetermination.Parameters parameters) {
        double perigee = KeplerMotion.perigeeHeight(state);
        if (perigee < LOW_ORBIT) {
            double degree = models.gravity()
                    .map(DEGREE::matcher)
                    .filter(Matcher::find)
                    .map(found -> Double.valueOf(found.group(1)))
                    .orElse(Double.NaN);
            atLeast(
                    "gravity",
                    "degree of the gravity field",
                    degree,
                    limit("min.gravity.degree", config.min_gravity_degree()));
            modelled("earth-tides", "solid Earth tides", models.earthTides());
        }
        double most = limit("max.area.over.mass", config.max_area_over_mass());
        if (perigee < DRAG) {
            modelled("drag", "drag", models.atmosphere().map(Quality::isOn));
            plausible("drag-coefficient", "drag", parameters.dragAreaOverMass(), most);
        }
        if (perigee > RADIATION) {
            modelled("radiation", "radiation pressure", models.radiationPressure());
            plausible("radiation-coefficient", "radiation", parameters.radiationAreaOverMass(), most);
        }
        modelled("third-bodies", "Sun and Moon", models.thirdBodies().map(Quality::isOn));
    }

    private void fit(OrbitDetermination.Fit fit, Optional<AbsoluteDate> created) {
        double span = fit.actualSpan().orElse(Double.NaN);
        atLeast(
                "short-span",
                "fit span in days",
                span / Constants.JULIAN_DAY,
                limit("min.span.days", config.min_span_days()));
        atMost(
                "long-span",
                "fit span over the recommended one",
                span / fit.recommendedSpan().orElse(Double.NaN),
                limit("max.span.ratio", config.max_span_ratio()));
        atLeast(
                "residuals",
                "share of residuals accepted",
                fit.residualsAccepted().orElse(Double.NaN),
                limit("min.residuals.accepted", config.min_residuals_accepted()));
        atMost(
                "weighted-rms",
                "weighted RMS",
                fit.weightedRms().orElse(Double.NaN),
                limit("max.weighted.rms", config.max_weighted_rms()));
        // The observation lies in an interval, and is at least as old as its end.
        double age = fit.lastObservationEnd()
                .flatMap(last -> created.map(date -> Math.max(0, date.durationFrom(last)) / Constants.JULIAN_DAY))
                .orElse(Double.NaN);
        atMost(
                "observation-age",
                "days since the last observation",
                age,
                limit("max.observation.days", config.max_observation_days()));
    }

    private void bend() {
        double bend = state.rtnCovariance()
                .map(rtn -> 2 * rtn.get(1, 1) / state.position().getNorm() / Math.sqrt(rtn.get(0, 0)))
                .orElse(Double.NaN);
        atMost(
                "curvature",
                "bend over two in-track sigmas, in radial sigmas",
                bend,
                limit("max.bend", config.max_bend()));
    }

    private static boolean isOn(String model) {
        return !model.strip().matches("(?i)NONE|OFF|NO");
    }

    private static double limit(String key, String text) {
        return Setting.positive(RiskConfig.PID, key, text);
    }

    private void modelled(String key, String force, Optional<Boolean> on) {
        add(
                key,
                on,
                force + ": " + on.map(yes -> yes ? "modelled" : "not modelled").orElse("not stated"));
    }

    private void plausible(String key, String force, OptionalDouble ratio, double most) {
        double value = ratio.orElse(Double.NaN);
        number(
                key,
                force + " coefficient times area over mass",
                value,
                value >= 0 && value <= most,
                "0 to " + round(most));
    }

    private void atLeast(String key, String what, double value, double least) {
        number(key, what, value, value >= least, "at least " + round(least));
    }

    private void atMost(String key, String what, double value, double most) {
        number(key, what, value, value <= most, "at most " + round(most));
    }

    private void number(String key, String what, double value, boolean good, String wanted) {
        if (Double.isFinite(value)) {
            add(key, Optional.of(good), what + ": " + round(value) + " (wanted: " + wanted + ")");
        } else {
            add(key, Optional.empty(), what + ": not stated");
        }
    }

    private static String round(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    private void add(String key, Optional<Boolean> good, String detail) {
        QualityCheck.Status status = good.map(yes -> yes ? QualityCheck.Status.GOOD : QualityCheck.Status.DOUBTFUL)
                .orElse(QualityCheck.Status.UNKNOWN);
        checks.add(new QualityCheck(state.object(), key, status, detail));
    }
}
