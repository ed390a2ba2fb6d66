package io.nearpass.covariance.history.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.UnknownProviderException;
import io.nearpass.api.history.HistoryService;
import io.nearpass.api.history.RealismCheck;
import io.nearpass.api.history.Residual;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.orekit.time.AbsoluteDate;

/** Holds predictions against the true orbits. Each gives one residual, so that they are independent. */
record PastPredictions(ConjunctionService engine, List<OrbitData> truth, double span, AssessmentOptions options) {
    List<RealismCheck> judge(Collection<? extends OrbitData> predictions) {
        return predictions.stream()
                .collect(Collectors.groupingBy(
                        orbit -> orbit.object().id(), LinkedHashMap::new, Collectors.<OrbitData>toList()))
                .values()
                .stream()
                .map(this::judgeObject)
                .toList();
    }

    private RealismCheck judgeObject(List<OrbitData> predictions) {
        List<Residual> residuals = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < predictions.size(); i++) {
            try {
                residuals.add(residual(predictions.get(i)));
            } catch (UnknownProviderException e) {
                throw e;
            } catch (NearpassException e) {
                findings.add(Finding.warning(
                        HistoryService.LEFT_OUT, "prediction " + (i + 1) + " is left out: " + e.getMessage()));
            }
        }
        RealismCheck check = ChiSquaredTest.of(predictions.get(0).object(), residuals, residuals.size());
        findings.addAll(check.findings());
        return new RealismCheck(check.object(), check.realism(), findings);
    }

    private Residual residual(OrbitData prediction) {
        AbsoluteDate date = prediction.epoch().shiftedBy(span);
        ObjectState real = truth.stream()
                .filter(orbit -> orbit.object().id().equals(prediction.object().id()))
                .flatMap(orbit -> state(orbit, date, AssessmentOptions.DEFAULT).stream())
                .findFirst()
                .orElseThrow(() -> new NearpassException(HistoryService.LEFT_OUT, "the truth does not cover its end"));
        return state(prediction, date, options)
                .flatMap(predicted -> Residual.between(prediction.epoch(), predicted, real))
                .orElseThrow(
                        () -> new NearpassException(HistoryService.LEFT_OUT, "it has no state or covariance by then"));
    }

    private Optional<ObjectState> state(OrbitData orbit, AbsoluteDate date, AssessmentOptions how) {
        return engine.predict(orbit, List.of(date), how).get(0).state();
    }
}
