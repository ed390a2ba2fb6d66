package io.nearpass.covariance.history.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.anomaly.Anomaly;
import io.nearpass.api.anomaly.AnomalyOptions;
import io.nearpass.api.anomaly.AnomalyReport;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.UnknownProviderException;
import io.nearpass.api.history.ErrorModel;
import io.nearpass.api.history.ErrorModels;
import io.nearpass.api.history.HistoryFit;
import io.nearpass.api.history.HistoryService;
import io.nearpass.api.history.RealismCheck;
import io.nearpass.api.history.Residual;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.astro.ElementSets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.data.DataContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The {@link HistoryService}. */
@Component
public final class Histories implements HistoryService {
    private final DataContext context;
    private final ConjunctionService engine;

    private final Function<List<ElementSet>, Optional<AnomalyReport>> anomalies;

    @Activate
    public Histories(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext context,
            @Reference ConjunctionService engine) {
        this(context, engine, sets -> search(engine, sets));
    }

    Histories(
            DataContext context,
            ConjunctionService engine,
            Function<List<ElementSet>, Optional<AnomalyReport>> anomalies) {
        this.engine = engine;
        this.context = context;
        this.anomalies = anomalies;
    }

    private static Optional<AnomalyReport> search(ConjunctionService engine, List<ElementSet> sets) {
        try {
            return engine.anomalies(sets, AnomalyOptions.DEFAULT).stream().findFirst();
        } catch (UnknownProviderException e) {
            return Optional.empty();
        }
    }

    @Override
    public List<HistoryFit> fit(Collection<ElementSet> history, double span) {
        return each(history, sets -> fitOne(sets, span));
    }

    @Override
    public ErrorModels onDemand(Collection<ElementSet> history, double span) {
        Map<String, List<ElementSet>> byId = ElementSets.histories(history).stream()
                .collect(Collectors.toMap(sets -> sets.get(0).object().id(), sets -> sets));
        Map<String, HistoryFit> fitted = new ConcurrentHashMap<>();
        return ErrorModels.from(id ->
                Optional.ofNullable(byId.get(id)).map(sets -> fitted.computeIfAbsent(id, key -> fitOne(sets, span))));
    }

    @Override
    public List<HistoryFit> fitRegimes(Collection<ElementSet> history, double span) {
        List<Map.Entry<Regime, HistoryFit>> fits =
                each(history, sets -> Map.entry(Regime.of(sets.get(sets.size() / 2)), fitOne(sets, span)));
        return Stream.of(Regime.values())
                .map(regime -> regime.median(
                        fits.stream()
                                .filter(fit -> fit.getKey() == regime)
                                .flatMap(fit -> fit.getValue().model().stream())
                                .filter(model -> model.span() >= span)
                                .toList(),
                        span))
                .toList();
    }

    @Override
    public List<RealismCheck> judge(Collection<ElementSet> history, ErrorModels models, double span) {
        return each(history, sets -> {
            SpaceObject object = sets.get(0).object();
            return models.find(object)
                    .map(fit -> judgeOne(fit, sets, span))
                    .orElseGet(() -> ChiSquaredTest.failed(object, Finding.invalid("history.none", "it has no model")));
        });
    }

    @Override
    public List<RealismCheck> crossValidate(Collection<ElementSet> history, double span) {
        return each(history, sets -> {
            int half = (sets.size() + 1) / 2;
            return judgeOne(fitOne(sets.subList(0, half), span), sets.subList(half, sets.size()), span);
        });
    }

    @Override
    public List<RealismCheck> judge(
            Collection<? extends OrbitData> predictions,
            Collection<? extends OrbitData> truth,
            double span,
            AssessmentOptions options) {
        return new PastPredictions(engine, List.copyOf(truth), span, options).judge(predictions);
    }

    @Override
    public RealismCheck judge(SpaceObject object, List<Residual> residuals) {
        return ChiSquaredTest.of(object, residuals, residuals.size());
    }

    private HistoryFit fitOne(List<ElementSet> sets, double span) {
        if (sets.size() < Fitter.LEAST_SETS) {
            return Fitter.fit(sets, List.of(), span);
        }
        Optional<AnomalyReport> report = anomalies.apply(sets);
        HistoryFit fit = Fitter.fit(sets, pairs(sets, report, span), span);
        List<Finding> findings = new ArrayList<>(fit.findings());
        int count = manoeuvres(report).size();
        if (report.isEmpty()) {
            findings.add(Finding.warning(
                    "history.unsearched", "no anomaly detector is installed, so manoeuvres count as errors"));
        } else if (count > 0) {
            findings.add(Finding.warning(
                    "history.manoeuvres",
                    "the model of object " + fit.object() + " leaves out " + count
                            + (count == 1 ? " manoeuvre" : " manoeuvres") + ", and does not allow for the next"));
        }
        report.flatMap(known -> known.recentManoeuvre(known.history().end())).ifPresent(findings::add);
        return new HistoryFit(fit.object(), fit.model(), findings);
    }

    private static List<TimeSpan> manoeuvres(Optional<AnomalyReport> report) {
        return report.stream()
                .flatMap(known -> known.detection().anomalies().stream())
                .filter(Anomaly::isManoeuvre)
                .map(Anomaly::bracket)
                .toList();
    }

    private RealismCheck judgeOne(HistoryFit fit, List<ElementSet> sets, double span) {
        if (fit.model().isEmpty()) {
            return new RealismCheck(fit.object(), Optional.empty(), fit.findings());
        }
        ErrorModel model = fit.model().get();
        List<Residuals.Pair> pairs = pairs(sets, anomalies.apply(sets), Math.min(span, model.span()));
        List<Residual> residuals = pairs.stream()
                .flatMap(pair -> pair.points().stream())
                .map(point -> new Residual(
                        point.time(), point.error(), HistoryCovariance.at(model, point.time(), point.anomaly())))
                .toList();
        // All residuals against one later set share that set's error.
        long independent =
                pairs.stream().mapToInt(Residuals.Pair::later).distinct().count();
        return ChiSquaredTest.of(fit.object(), residuals, (int) independent);
    }

    private List<Residuals.Pair> pairs(List<ElementSet> sets, Optional<AnomalyReport> report, double span) {
        if (!(span > 0 && Double.isFinite(span))) {
            throw new IllegalArgumentException("the span must be a positive number of seconds");
        }
        return Residuals.of(sets, manoeuvres(report), span, context);
    }

    private static <R> List<R> each(Collection<ElementSet> history, Function<List<ElementSet>, R> work) {
        return ElementSets.histories(history).parallelStream().map(work).toList();
    }
}
