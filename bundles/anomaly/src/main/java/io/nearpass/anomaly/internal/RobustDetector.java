package io.nearpass.anomaly.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.anomaly.Anomaly;
import io.nearpass.api.anomaly.AnomalyDetector;
import io.nearpass.api.anomaly.AnomalyOptions;
import io.nearpass.api.anomaly.Detectability;
import io.nearpass.api.anomaly.Detection;
import io.nearpass.api.orbit.ElementSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Erf;
import org.osgi.service.component.annotations.Component;

/** Lasting steps in the medians of semi-major axis and orbital plane, against the local noise of such steps. */
@Component
@Provider(id = "auto", description = "Lasting steps against local robust noise; needs no setting")
public final class RobustDetector implements AnomalyDetector {
    private static final double THRESHOLD = 3.7;

    /** A lone set is bad from this many sigmas. */
    private static final double SPIKE = 15;

    @Override
    public Detection detect(List<ElementSet> sets, AnomalyOptions options) {
        History whole = new History(sets);
        List<Anomaly> found = new ArrayList<>();
        List<ElementSet> good = new ArrayList<>(List.of(sets.get(0)));
        for (int k = 1; k < sets.size(); k++) {
            int set = k;
            double spike = k < whole.gaps() ? Math.max(whole.size().spike(k), whole.plane(c -> c.spike(set))) : 0;
            // In an alternation of two levels, every other set is the good one.
            if (spike > SPIKE && good.get(good.size() - 1).equals(sets.get(k - 1))) {
                found.add(new Anomaly(
                        sets.get(k).epoch(),
                        whole.span(k - 1, k),
                        Anomaly.Kind.BAD_ELEMENT_SET,
                        whole.size().jump(k - 1),
                        whole.inclination().jump(k - 1),
                        0,
                        spike));
            } else {
                good.add(sets.get(k));
            }
        }
        History history = found.isEmpty() || good.size() < History.LEAST_SETS ? whole : new History(good);
        double threshold = options.threshold().orElse(THRESHOLD);
        StepSearch search = new StepSearch(history, threshold);
        found.addAll(search.run());
        found.sort(Comparator.comparing(Anomaly::time));
        List<Finding> findings = search.endsInAJump()
                ? List.of(Finding.warning(
                        Detection.UNCONFIRMED,
                        "its last element set has jumped: the next will tell a manoeuvre from a bad set"))
                : List.of();
        return new Detection(found, Optional.of(detectability(history, threshold)), findings);
    }

    /** The smallest step is that of a raise. */
    private static Detectability detectability(History history, double threshold) {
        DoubleUnaryOperator tail = sigmas -> Erf.erfc(sigmas / Math.sqrt(2)) / 2;
        double raise = history.feelsDrag() ? 1 : StepSearch.LOWER;
        return new Detectability(
                threshold,
                tail.applyAsDouble(raise * threshold) + tail.applyAsDouble(StepSearch.LOWER * threshold),
                raise * history.size().usualSigma(),
                StepSearch.TURNED * history.inclination().usualSigma());
    }
}
