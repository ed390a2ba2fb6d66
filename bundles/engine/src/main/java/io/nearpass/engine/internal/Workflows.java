package io.nearpass.engine.internal;

import io.nearpass.api.Detailed;
import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.anomaly.AnomalyOptions;
import io.nearpass.api.anomaly.AnomalyReport;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.Prediction;
import io.nearpass.api.engine.ProviderDescription;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.PcEstimator;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;

/** The {@link ConjunctionService} as plain Java, over any whiteboard. */
class Workflows implements ConjunctionService {
    private final DataContext data;
    private final Whiteboard whiteboard;
    private final Supervisor supervisor = new Supervisor();
    private volatile Supplier<Settings> settings;

    Workflows(DataContext data, Supplier<Settings> settings, String bundle, String version) {
        whiteboard = Whiteboard.following(this::settings, bundle, version);
        this.data = data;
        this.settings = settings;
    }

    @Override
    public Assessment assess(ConjunctionMessage message, AssessmentOptions options) {
        return told(assessor(options).assess(message));
    }

    @Override
    public Map<String, Assessment> compare(ConjunctionMessage message, AssessmentOptions options) {
        check(options);
        Map<String, Assessment> all = new LinkedHashMap<>();
        for (Installed<PcEstimator> estimator : whiteboard.estimators().usable()) {
            AssessmentOptions named =
                    options.toBuilder().estimator(estimator.id()).build();
            all.put(estimator.id(), new Assessor(whiteboard, supervisor, settings(), named).assess(message));
        }
        return Collections.unmodifiableMap(all);
    }

    @Override
    public Assessment assess(Conjunction conjunction, AssessmentOptions options) {
        return told(assessor(options).assess(conjunction));
    }

    @Override
    public ScreeningSummary screen(ScreeningRequest request, Consumer<ScreenedApproach> sink, Monitor monitor) {
        Audience audience = audience();
        Consumer<ScreenedApproach> telling = approach -> {
            audience.tell(listener -> listener.approached(approach));
            sink.accept(approach);
        };
        ScreeningSummary summary = new ScreeningJob(assessor(request.assessment()), request, telling, monitor)
                .run(data.getFrames().getTEME());
        audience.tell(listener -> listener.screened(summary));
        return summary;
    }

    @Override
    public Assessment explore(Conjunction conjunction, AssessmentOptions options) {
        return assessor(options).assess(conjunction);
    }

    @Override
    public Assessment explore(ConjunctionMessage message, AssessmentOptions options) {
        return assessor(options).assess(message);
    }

    @Override
    public Trajectory propagate(OrbitData orbit, TimeSpan window, AssessmentOptions options) {
        check(options);
        Propagation propagation = new Propagation(
                whiteboard.adapters(),
                options.propagator(),
                window,
                data.getFrames().getTEME());
        return supervised(calls -> propagation.of(calls, propagation.candidates(), orbit));
    }

    @Override
    public List<Prediction> predict(OrbitData orbit, List<AbsoluteDate> dates, AssessmentOptions options) {
        check(options);
        Predictor predictor = new Predictor(whiteboard, data.getFrames(), options);
        return dates.isEmpty() ? List.of() : supervised(calls -> predictor.predict(calls, orbit, dates));
    }

    @Override
    public List<AnomalyReport> anomalies(Collection<ElementSet> sets, AnomalyOptions options) {
        return new AnomalyJob(whiteboard.anomalies(), supervisor, settings().timeLimit(), options).run(sets);
    }

    @Override
    public void check(AssessmentOptions options) {
        whiteboard.require(options);
    }

    @Override
    public List<ProviderDescription> providers() {
        return whiteboard.describe(
                adapter -> supervisor.run(settings().timeLimit(), calls -> detail(calls, adapter), hang -> ""));
    }

    private static String detail(Calls calls, Installed<?> provider) {
        try {
            return provider.isSetAside()
                    ? ""
                    : calls.invoke(
                            provider,
                            service -> service instanceof Detailed detailed ? " (" + detailed.detail() + ")" : "");
        } catch (NearpassException e) {
            return " (" + e.getMessage() + ")";
        }
    }

    final Whiteboard whiteboard() {
        return whiteboard;
    }

    final void configure(Supplier<Settings> changed) {
        settings = changed;
    }

    final void stop() {
        supervisor.close();
    }

    private <R> R supervised(Function<Calls, R> work) {
        return supervisor.run(settings().timeLimit(), work, hang -> {
            throw hang;
        });
    }

    private Assessment told(Assessment assessment) {
        audience().tell(listener -> listener.assessed(assessment));
        return assessment;
    }

    private Audience audience() {
        return new Audience(whiteboard.listeners(), supervisor, settings().timeLimit());
    }

    private Settings settings() {
        return settings.get();
    }

    private Assessor assessor(AssessmentOptions options) {
        check(options);
        return new Assessor(whiteboard, supervisor, settings(), options);
    }
}
