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
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** What the page of an event shows, as values for {@link Json}. Safe across threads. */
public final class Analyses {
    /** A page cannot wait for plain sampling to reach its precision. */
    private static final long TRIALS = 1_000_000;

    private static final int BURN_TIMES = 36;
    private static final int BURN_SIZES = 15;

    /** A burn is offered no nearer to the present than this, in s, while there is twice as long to go. */
    private static final double LEAD = 900;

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
     * @throws NearpassException if the message does not allow it
     */
    public Map<String, Object> section(Section section, ConjunctionMessage message) {
        return switch (section) {
            case EXPLANATION ->
                Layout.of(ExplanationRows.columns(time)).fields(risks.explain(message, options, PlaneIntegral.EXACT));
            case RATE -> rate(message);
            case ESTIMATORS -> estimators(message);
            case FORECAST -> forecast(message);
            case PLAN -> plan(request(message).tradeSpace(BURN_TIMES, BURN_SIZES));
        };
    }

    /** Returns the verdict on one burn along the track, in m/s, with its OPM. */
    public Map<String, Object> burn(ConjunctionMessage message, AbsoluteDate when, double deltaV) {
        return plan(request(message).burn(when, new Vector3D(0, deltaV, 0)).tradeSpace(0, 2));
    }

    /** Returns one page that holds some events with all that it needs, and loads nothing. */
    public String report(List<EventReport> events) {
        return ReportPage.of(
                time.format(time.now()),
                events.stream().map(this::whole).toList(),
                events.stream()
                        .flatMap(event -> event.latest().summary().stream())
                        .toList());
    }

    private Map<String, Object> whole(EventReport event) {
        Map<String, Object> sections = new LinkedHashMap<>();
        sections.put(Section.EXPLANATION.label(), ExplanationRows.layout(time).fields(event));
        for (Section section : EnumSet.complementOf(EnumSet.of(Section.EXPLANATION))) {
            try {
                sections.put(section.label(), section(section, event.latest().message()));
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
        return ForecastRow.layout(time)
                .fields(new ForecastRow(
                        message, assessment, risks.forecast(assessment.conjunction(), ForecastOptions.DEFAULT)));
    }

    private AvoidanceRequest.Builder request(ConjunctionMessage message) {
        AvoidanceRequest.Builder request =
                AvoidanceRequest.builder(List.of(message)).assessment(options);
        double left = message.primary().epoch().durationFrom(time.now());
        return left > 2 * LEAD && left < Constants.JULIAN_DAY + LEAD
                ? request.earliest(time.now().shiftedBy(LEAD))
                : request;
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
