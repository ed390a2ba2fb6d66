package io.nearpass.views.rows;

import io.nearpass.api.Finding;
import io.nearpass.api.ProviderId;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.EstimatorRun;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.MaximumPc;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.RateCurve;
import io.nearpass.api.pc.SampleStatistics;
import io.nearpass.formats.UtcTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;

/** The columns of the engine's results. Every front uses these, so a field has one name everywhere. */
public final class ResultColumns {
    /** How tables show a probability. */
    public static final String PROBABILITY = "%.2e";

    private final UtcTime time;

    /** Creates the columns, with times in the given form. */
    public ResultColumns(UtcTime time) {
        this.time = time;
    }

    /** Returns a column of times, which tables show to the millisecond. */
    public <R> Column<R> time(String name, String heading, Function<R, AbsoluteDate> date) {
        return Column.<R>of(name, row -> time.format(date.apply(row))).shown(heading, cell -> {
            String text = cell.toString();
            return text.substring(0, text.length() - "000Z".length());
        });
    }

    /** Returns who meets whom, when, how near and how fast. */
    public List<Column<Conjunction>> geometry() {
        return List.of(
                Column.<Conjunction>of("primary_id", c -> c.primary().object()).shown("primary"),
                Column.<Conjunction>of("secondary_id", c -> c.secondary().object())
                        .shown("secondary"),
                time("tca", "TCA (UTC)", Conjunction::tca),
                Column.of("miss_distance_m", Conjunction::missDistance).shown("miss m", "%.1f"),
                Column.of("relative_speed_mps", Conjunction::relativeSpeed).shown("speed m/s", "%.1f"),
                Column.of("hbr_m", Conjunction::hardBodyRadius).shown("radius m", "%.1f"));
    }

    /** Returns an encounter plane in its principal axes. */
    public static List<Column<EncounterPlane>> plane() {
        return List.of(
                Column.of("miss_minor_m", EncounterPlane::minorMiss),
                Column.of("miss_major_m", EncounterPlane::majorMiss),
                Column.of("sigma_minor_m", EncounterPlane::minorSigma),
                Column.of("sigma_major_m", EncounterPlane::majorSigma),
                Column.of("mahalanobis", plane -> Math.sqrt(plane.squaredMahalanobis())));
    }

    /** Returns the id and name of a row's object. */
    public static <R> List<Column<R>> identity(Function<R, SpaceObject> object) {
        return List.of(
                Column.of("object_id", object).shown("object"),
                Column.of("object_name", object.andThen(SpaceObject::name)).shown("name"));
    }

    /** Returns a layout with a row's warnings and its error as further columns, and in tables as lines below it. */
    public static <R> Layout<R> withFindings(List<Column<R>> columns, Function<R, List<Finding>> findings) {
        List<Column<R>> all = new ArrayList<>(columns);
        all.add(Column.of("warnings", findings.andThen(list -> messages(list, Finding.Severity.WARNING))));
        all.add(Column.of(
                "error",
                findings.andThen(list ->
                        messages(list, Finding.Severity.INVALID).stream().findFirst())));
        return new Layout<>(
                all,
                findings.andThen(list -> list.stream()
                        .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                        .map(ResultColumns::remark)
                        .toList()));
    }

    private static List<String> messages(List<Finding> findings, Finding.Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .map(Finding::message)
                .toList();
    }

    /** Returns the Pc and its standard error. */
    public static List<Column<Assessment>> pc() {
        return List.of(
                Column.<Assessment>of("pc", a -> a.pc().map(PcEstimate::value)).shown("Pc", PROBABILITY),
                Column.of("pc_standard_error", a -> a.pc().map(PcEstimate::standardError)));
    }

    /** Returns the maximum Pc and its kind. */
    public static List<Column<MaximumPc>> maximum() {
        return List.of(
                Column.of("max_pc", MaximumPc::value).shown("max Pc", PROBABILITY),
                Column.of("max_pc_kind", MaximumPc::kind));
    }

    /** Returns the estimator, the level and the warnings. */
    public static List<Column<Assessment>> verdict() {
        return List.of(
                Column.<Assessment>of(
                                "estimator",
                                a -> a.provider(ProviderKind.ESTIMATOR).map(ProviderId::id))
                        .shown("estimator"),
                Column.of("level", Assessment::level).shown("level"),
                Column.of("warnings", a -> messages(a.findings(), false)));
    }

    /** Returns what a Pc rests on: its interval, the estimators that ran and why one was taken, and its curve. */
    public static List<Column<Assessment>> evidence() {
        List<Column<EstimatorRun>> run = List.of(
                Column.of("estimator", r -> r.provider().id()),
                Column.of("pc", r -> r.estimate().map(PcEstimate::value)),
                Column.of("pc_standard_error", r -> r.estimate().map(PcEstimate::standardError)),
                Column.of("valid", EstimatorRun::valid),
                Column.of("warnings", r -> r.estimate().map(e -> messages(e.findings(), false))),
                Column.of("error", r -> r.failure().map(Finding::message)));
        List<Column<RateCurve.Point>> point = List.of(
                Column.of("seconds_from_tca", RateCurve.Point::time),
                Column.of("rate_per_s", RateCurve.Point::rate),
                Column.of("cumulative_pc", RateCurve.Point::cumulative));
        return List.of(
                Column.of("pc_lower", a -> attached(a, SampleStatistics.class).map(SampleStatistics::lower)),
                Column.of("pc_upper", a -> attached(a, SampleStatistics.class).map(SampleStatistics::upper)),
                Column.of("trials", a -> attached(a, SampleStatistics.class).map(SampleStatistics::trials)),
                Column.of("policy", a -> a.reason().map(reason -> "auto")),
                Column.of("reason", Assessment::reason),
                Column.of(
                        "estimators_run",
                        a -> a.runs().stream().map(r -> r.provider().id()).toList()),
                Column.nested("runs", a -> Column.records(run, a.runs())),
                Column.nested(
                        "rate_curve", a -> attached(a, RateCurve.class).map(c -> Column.records(point, c.points()))));
    }

    private static <T> Optional<T> attached(Assessment assessment, Class<T> type) {
        return assessment.pc().flatMap(pc -> pc.attachments().get(type));
    }

    /** Returns the notes, and which code made the result. */
    public static List<Column<Assessment>> provenance() {
        return List.of(
                Column.of("notes", a -> messages(a.findings(), true)),
                Column.of(
                        "estimator_bundle",
                        a -> a.provider(ProviderKind.ESTIMATOR).map(ProviderId::bundle)),
                Column.of(
                        "estimator_version",
                        a -> a.provider(ProviderKind.ESTIMATOR).map(ProviderId::version)),
                Column.of("covariance", a -> a.provider(ProviderKind.COVARIANCE).map(ProviderId::id)),
                Column.of(
                        "correlation", a -> a.provider(ProviderKind.CORRELATION).map(ProviderId::id)),
                Column.of("independent_pc", Assessment::independentPc));
    }

    /** Returns columns for rows that may hold one of their rows. */
    public static <S, R> List<Column<S>> within(List<Column<R>> columns, Function<S, Optional<R>> part) {
        return columns.stream().map(column -> column.within(part)).toList();
    }

    /** Returns the lines that a table prints under an assessment: why it was hard or failed, and its warnings. */
    public static List<String> remarks(Assessment assessment) {
        Optional<String> lead = assessment
                .error()
                .map(error -> "no Pc: " + error.message())
                .or(() -> assessment
                        .reason()
                        .filter(reason -> assessment.runs().size() > 2)
                        .map(reason -> "auto: " + reason));
        Stream<String> independent = assessment.independentPc().stream()
                .mapToObj(pc ->
                        String.format(Locale.ROOT, "errors are correlated; if independent, Pc = " + PROBABILITY, pc));
        return Stream.concat(
                        Stream.concat(lead.stream(), independent),
                        assessment.findings().stream()
                                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                                .map(ResultColumns::remark))
                .toList();
    }

    /** Returns a finding as a line for people. */
    public static String remark(Finding finding) {
        return finding.severity().name().toLowerCase(Locale.ROOT) + ": " + finding.message();
    }

    private static List<String> messages(List<Finding> findings, boolean notes) {
        return findings.stream()
                .filter(finding -> (finding.severity() == Finding.Severity.NOTE) == notes)
                .map(Finding::message)
                .toList();
    }
}
