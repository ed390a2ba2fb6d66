package io.nearpass.views.page;

import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.avoidance.AvoidancePlan;
import io.nearpass.api.avoidance.AvoidanceRequest;
import io.nearpass.api.avoidance.AvoidanceService;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.PcMethod;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.api.risk.EventReport;
import io.nearpass.api.risk.ForecastOptions;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.api.risk.RiskService;
import io.nearpass.formats.OrbitWriter;
import io.nearpass.formats.UtcTime;
import io.nearpass.views.rows.AssessmentRow;
import io.nearpass.views.rows.ComparisonRows;
import io.nearpass.views.rows.ExplanationRows;
import io.nearpass.views.rows.ForecastRow;
import io.nearpass.views.rows.Json;
import io.nearpass.views.rows.Layout;
import io.nearpass.views.rows.PlanRows;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;

/** What the page of an event shows, as values for {@link Json}. Safe across threads. */
public final class Analyses {
    /** A page cannot wait for plain sampling to reach its precision. */
    private static final long TRIALS = 1_000_000;

    private static final int BURN_TIMES = 36;
    private static final int BURN_SIZES = 15;

    /** Where each Pc takes milliseconds, the heat map has this many times fewer of both. */
    private static final int COARSER = 3;

    /** A part of the page that is worked out by itself. */
    public enum Section {
        /** The verdict, the plane, dilution and quality. */
        EXPLANATION,
        /** The Pc rate over time. */
        RATE,
        /** The Pc by every estimator. */
        ESTIMATORS,
        /** What the next update may bring. */
        FORECAST,
        /** The least burn, and the trade space. */
        PLAN;

        /** Returns the name in routes and reports. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final DataContext data;
    private final UtcTime time;
    private final ConjunctionService engine;
    private final RiskService risks;
    private final AvoidanceService avoidance;
    private final AssessmentOptions options;

    /** Creates the analyses, which all assess with the same options. */
    public Analyses(
            DataContext data,
            ConjunctionService engine,
            RiskService risks,
            AvoidanceService avoidance,
            AssessmentOptions options) {
        this.data = data;
        time = new UtcTime(data);
        this.engine = engine;
        this.risks = risks;
        this.avoidance = avoidance;
        this.options = options;
    }

    /**
     * Returns one section for a message.
     *
     * @param satellite the id of the object that would burn
     * @throws NearpassException if the message does not allow it
     */
    public Map<String, Object> section(Section section, ConjunctionMessage message, String satellite) {
        return switch (section) {
            case EXPLANATION ->
                Layout.of(ExplanationRows.columns(time)).fields(risks.explain(message, options, PlaneIntegral.EXACT));
            case RATE -> rate(message);
            case ESTIMATORS -> estimators(message);
            case FORECAST -> forecast(message);
            case PLAN -> {
                int fewer = isSlow(message) ? COARSER : 1;
                yield plan(request(message, satellite).tradeSpace(BURN_TIMES / fewer, BURN_SIZES / fewer));
            }
        };
    }

    /** Returns the verdict on one burn along the track, in m/s, with its OPM. */
    public Map<String, Object> burn(ConjunctionMessage message, String satellite, AbsoluteDate when, double deltaV) {
        return plan(request(message, satellite)
                .burn(when, new Vector3D(0, deltaV, 0))
                .tradeSpace(0, 2));
    }

    /**
     * Returns one page that holds some events with all that it needs, and loads nothing.
     *
     * @param refused why input that should be in it is not
     */
    public String report(List<EventReport> events, List<String> refused, Monitor monitor) {
        List<Map<String, Object>> analysed = new ArrayList<>();
        for (EventReport event : events) {
            monitor.progress((double) analysed.size() / events.size());
            analysed.add(whole(event));
        }
        return ReportPage.of(
                time.format(time.now()),
                analysed,
                events.stream()
                        .flatMap(event -> event.latest().summary().stream())
                        .toList(),
                refused);
    }

    private boolean isSlow(ConjunctionMessage message) {
        return engine.explore(message, options).runs().stream()
                .anyMatch(run -> run.model().equals(Optional.of(PcMethod.Model.GENERAL)));
    }

    private Map<String, Object> whole(EventReport event) {
        String satellite = event.updates().get(0).message().primary().object().id();
        Map<String, Object> sections = new LinkedHashMap<>();
        sections.put(Section.EXPLANATION.label(), ExplanationRows.layout(time).fields(event));
        for (Section section : EnumSet.complementOf(EnumSet.of(Section.EXPLANATION))) {
            try {
                sections.put(section.label(), section(section, event.latest().message(), satellite));
            } catch (NearpassException e) {
                sections.put(section.label(), Map.of("failure", e.toFinding().message()));
            }
        }
        return sections;
    }

    private Map<String, Object> rate(ConjunctionMessage message) {
        Assessment flux =
                engine.explore(message, options.toBuilder().estimator("flux").build());
        return AssessmentRow.layout(time).fields(AssessmentRow.of(message, flux));
    }

    private Map<String, Object> estimators(ConjunctionMessage message) {
        PcOptions given = options.pcOptions();
        AssessmentOptions bounded = options.toBuilder()
                .pcOptions(given.withTrialLimit(given.trialLimit().orElse(TRIALS)))
                .build();
        return Map.of(
                "items",
                ComparisonRows.layout()
                        .fieldsOfEach(engine.compare(message, bounded).entrySet()));
    }

    private Map<String, Object> forecast(ConjunctionMessage message) {
        Assessment assessment = engine.explore(message, options);
        if (!assessment.conjunction().hasCovariance() && assessment.error().isPresent()) {
            throw new NearpassException(
                    assessment.error().get().key(), assessment.error().get().message());
        }
        return ForecastRow.layout(time)
                .fields(new ForecastRow(
                        message, assessment, risks.forecast(assessment.conjunction(), ForecastOptions.DEFAULT)));
    }

    private AvoidanceRequest.Builder request(ConjunctionMessage message, String satellite) {
        return AvoidanceRequest.builder(List.of(message))
                .object(satellite)
                .assessment(options)
                .now(time.now());
    }

    private Map<String, Object> plan(AvoidanceRequest.Builder request) {
        AvoidancePlan plan = avoidance.plan(request.build(), Monitor.NONE);
        PlanRows rows = new PlanRows(time);
        Map<String, Object> fields = rows.layout().fields(plan);
        fields.put(
                "opm", plan.departure().map(state -> new OrbitWriter(data).opm(state, List.of(rows.sentence(plan)))));
        return fields;
    }
}
