package io.nearpass.risk.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Setting;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.risk.EventReport;
import io.nearpass.api.risk.Explanation;
import io.nearpass.api.risk.Forecast;
import io.nearpass.api.risk.ForecastOptions;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.api.risk.RiskService;
import io.nearpass.astro.Events;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The {@link RiskService}. */
@Component(configurationPid = RiskConfig.PID)
@Designate(ocd = RiskConfig.class)
public final class Risks implements RiskService {
    private static final Finding UNDATED = Finding.warning(
            "event.undated", "this message has no creation date, and is taken as the newest of its event");

    private final ConjunctionService engine;
    private volatile RiskConfig config;

    @Activate
    public Risks(@Reference ConjunctionService engine, RiskConfig config) {
        this.engine = engine;
        this.config = config;
    }

    @Modified
    void modified(RiskConfig changed) {
        config = changed;
    }

    @Override
    public Explanation explain(ConjunctionMessage message, AssessmentOptions options, PlaneIntegral integral) {
        return new Explainer(engine, config, options, integral)
                .explain(message, engine.assess(message, options), List.of());
    }

    @Override
    public List<EventReport> explain(
            List<ConjunctionMessage> messages, AssessmentOptions options, PlaneIntegral integral) {
        List<List<EventReport.Update>> events = Events.of(messages, eventTolerance()).stream()
                .map(event -> event.stream()
                        .map(message -> new EventReport.Update(message, engine.assess(message, options)))
                        .toList())
                .toList();
        Map<String, List<Assessment>> byObject = new HashMap<>();
        for (List<EventReport.Update> event : events) {
            EventReport.Update last = event.get(event.size() - 1);
            Stream.of(last.message().primary(), last.message().secondary())
                    .map(state -> state.object().id())
                    .distinct()
                    .forEach(id -> byObject.computeIfAbsent(id, key -> new ArrayList<>())
                            .add(last.assessment()));
        }
        Explainer explainer = new Explainer(engine, config, options, integral);
        return events.stream()
                .map(event -> {
                    EventReport.Update last = event.get(event.size() - 1);
                    return new EventReport(
                            event,
                            trend(event),
                            explainer.explain(
                                    last.message(),
                                    last.assessment(),
                                    event.size() > 1
                                                    && last.message()
                                                            .creationDate()
                                                            .isEmpty()
                                            ? List.of(UNDATED)
                                            : List.of()),
                            total(byObject.getOrDefault(
                                    last.message().primary().object().id(), List.of())));
                })
                .toList();
    }

    @Override
    public Forecast forecast(Conjunction conjunction, ForecastOptions options) {
        return Forecaster.of(conjunction, options);
    }

    @Override
    public double eventTolerance() {
        return Setting.positive(RiskConfig.PID, "event.seconds", config.event_seconds());
    }

    private static EventReport.Trend trend(List<EventReport.Update> event) {
        return EventReport.Trend.of(event.stream()
                .map(update -> update.assessment().pc().stream()
                        .mapToDouble(PcEstimate::value)
                        .findAny())
                .toList());
    }

    private static EventReport.Total total(List<Assessment> events) {
        double safe = events.stream()
                .mapToDouble(event -> Math.log1p(-event.pcOrMaximum()))
                .sum();
        return new EventReport.Total(
                events.size(),
                (int) events.stream().filter(event -> event.pc().isEmpty()).count(),
                Math.abs(Math.expm1(safe)));
    }
}
