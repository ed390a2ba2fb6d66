package io.nearpass.views.rows;

import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.risk.EventReport;
import io.nearpass.api.risk.Explanation;
import io.nearpass.api.risk.FValue;
import io.nearpass.api.risk.Geometry;
import io.nearpass.api.risk.PlaneAnalysis;
import io.nearpass.api.risk.QualityCheck;
import io.nearpass.formats.UtcTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explained events as short reports. */
record ExplanationText(Report out, UtcTime time) {
    /** Of a curve's points, each so many is printed: two for each factor of ten. */
    private static final int THINNING = 6;

    void write(List<EventReport> events) {
        for (int i = 0; i < events.size(); i++) {
            if (i > 0) {
                out.heading("-".repeat(100));
            }
            write(events.get(i));
        }
    }

    private void write(EventReport event) {
        Explanation latest = event.latest();
        latest.summary().forEach(sentence -> out.line("%s", sentence));
        if (event.total().events() > 1) {
            out.line(
                    "Over its %d events, the total Pc of %s is %s%.1e.",
                    event.total().events(),
                    latest.message().primary().object(),
                    event.total().withoutPc() > 0 ? "at most " : "",
                    event.total().pc());
        }
        if (event.updates().size() > 1) {
            out.heading("Trend: " + event.trend().name().toLowerCase(Locale.ROOT));
            out.table(ExplanationRows.updates(time), event.updates());
        }
        geometry(latest);
        latest.plane().ifPresent(this::plane);
        FValue f = latest.fValue();
        out.heading(String.format(
                Locale.ROOT,
                "F-value: %.1f of 10 (risk %.1f, quality %.2f)",
                f.value(),
                f.risk(),
                f.quality().orElse(1)));
        quality(latest.quality());
        out.findings(Stream.concat(latest.assessment().findings().stream(), latest.findings().stream()));
    }

    private void geometry(Explanation explanation) {
        Conjunction conjunction = explanation.assessment().conjunction();
        Geometry g = explanation.geometry();
        out.heading("Geometry at " + time.format(conjunction.tca()) + ", from "
                + explanation.message().source());
        out.item(
                "miss: radial %.1f m, in-track %.1f m, cross-track %.1f m",
                g.rtnMiss().getX(), g.rtnMiss().getY(), g.rtnMiss().getZ());
        out.item(
                "the same: normal %.1f m, tangential %.1f m",
                g.ntwMiss().getX(), g.ntwMiss().getY());
        out.item(
                "%.1f m/s; %.2f degrees between the velocities, %.2f between the planes",
                conjunction.relativeSpeed(), Math.toDegrees(g.velocityAngle()), Math.toDegrees(g.planeAngle()));
        g.altitudeDifference()
                .ifPresent(height -> out.item(
                        "the secondary crosses %.1f m %s and %.3f s %s",
                        Math.abs(height),
                        height < 0 ? "lower" : "higher",
                        Math.abs(g.timeDifference().orElseThrow()),
                        g.timeDifference().orElseThrow() < 0 ? "earlier" : "later"));
    }

    private void plane(PlaneAnalysis analysis) {
        EncounterPlane plane = analysis.plane();
        out.item(
                "encounter plane: sigmas %.1f by %.1f m, miss %.2f sigma, radius %.1f m",
                plane.majorSigma(), plane.minorSigma(), Math.sqrt(plane.squaredMahalanobis()), plane.radius());
        if (!analysis.sensitivities().isEmpty()) {
            out.heading("Sensitivities (S1: per unit; S2: per cent for each per cent)");
            out.table(ExplanationRows.SENSITIVITY, analysis.sensitivities());
        }
        out.heading("Maximum Pc");
        out.table(ExplanationRows.MAXIMUM, analysis.maxima());
        curve("Pc against covariance scale: " + (analysis.diluted() ? "diluted" : "not diluted"), analysis.byScale());
        curve("Pc against radius in m", analysis.byRadius());
        PlaneAnalysis.Alarms alarms = analysis.alarms();
        out.heading(String.format(Locale.ROOT, "Alarms at a threshold of %.0e", alarms.threshold()));
        out.item(
                "a true collision is missed %.1f to %.1f %% of the time",
                100 * alarms.missedAtCentre(), 100 * alarms.missedAtWorst());
        out.item(
                "a pass at the predicted miss raises one %.1f %% of the time, and the nearest miss %.1f %%",
                100 * alarms.alarmAtMiss(), 100 * alarms.falseAtWorst());
    }

    private void curve(String title, List<PlaneAnalysis.Point> points) {
        List<PlaneAnalysis.Point> shown = IntStream.range(0, points.size())
                .filter(i -> i % THINNING == 0)
                .mapToObj(points::get)
                .toList();
        if (!shown.isEmpty()) {
            out.heading(title);
            out.grid(
                    shown,
                    shown.size(),
                    Column.<PlaneAnalysis.Point>of("", point -> "Pc").shown("at"),
                    point -> String.format(Locale.ROOT, "%.3g", point.x()),
                    point -> String.format(Locale.ROOT, "%.1e", point.pc()));
        }
    }

    private void quality(List<QualityCheck> checks) {
        out.heading("Orbit determination");
        Map<SpaceObject, List<QualityCheck>> byObject = checks.stream()
                .collect(Collectors.groupingBy(QualityCheck::object, LinkedHashMap::new, Collectors.toList()));
        byObject.forEach((object, own) -> {
            ToLongFunction<QualityCheck.Status> count = status ->
                    own.stream().filter(check -> check.status() == status).count();
            out.item(
                    "%s: %d good, %d doubtful, %d not stated",
                    object,
                    count.applyAsLong(QualityCheck.Status.GOOD),
                    count.applyAsLong(QualityCheck.Status.DOUBTFUL),
                    count.applyAsLong(QualityCheck.Status.UNKNOWN));
            own.stream()
                    .filter(check -> check.status() == QualityCheck.Status.DOUBTFUL)
                    .forEach(check -> out.item("- %s", check.detail()));
        });
    }
}
