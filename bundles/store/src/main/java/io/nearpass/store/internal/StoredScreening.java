package io.nearpass.store.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.ProviderId;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.history.ErrorModels;
import io.nearpass.api.history.HistoryFit;
import io.nearpass.api.history.HistoryService;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.screening.ScreeningVolume;
import io.nearpass.api.store.ElementStore;
import io.nearpass.api.store.ScreeningOrder;
import io.nearpass.formats.UtcTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;

/** One run of a screening of the stored catalogue, whose approaches are stored as they come. */
final class StoredScreening {
    private static final int BATCH = 2000;
    private static final int MOST_APPROACHES = 1_000_000;

    private final Database database;
    private final long job;
    private final List<ScreenedApproach> batch = new ArrayList<>();
    private final Map<String, Caveat> caveats = new TreeMap<>();
    private int found;

    private record Caveat(int approaches, String example) {}

    StoredScreening(Database database, long job) {
        this.database = database;
        this.job = job;
    }

    static AssessmentOptions options(ScreeningOrder order) {
        AssessmentOptions.Builder options = AssessmentOptions.builder();
        order.covariance().ifPresent(options::covariance);
        return options.build();
    }

    /** Returns the job's remarks. */
    List<String> run(
            ScreeningOrder order,
            ElementStore elements,
            HistoryService histories,
            ConjunctionService engine,
            Monitor monitor) {
        UtcTime time = new UtcTime(database.data());
        AbsoluteDate start = order.start().orElseGet(time::now);
        List<ElementSet> catalog = elements.catalog(start);
        if (catalog.isEmpty()) {
            throw new NearpassException("job.no-catalog", "the store has no element sets to screen");
        }
        ScreeningRequest.Builder request = ScreeningRequest.builder(TimeSpan.of(start, order.duration()))
                .catalog(catalog)
                .volume(new ScreeningVolume.Sphere(order.distance()))
                .assessment(options(order).toBuilder()
                        .input(models(elements, histories, start))
                        .build())
                // One core is left to the pages.
                .threads(Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
        order.primaries().forEach(request::primary);
        order.detector().ifPresent(request::detector);
        ScreeningSummary summary = engine.screen(request.build(), this::accept, monitor);
        flush();
        for (ScreeningSummary.Remark remark : summary.remarks()) {
            // A primary that was not screened must not pass for one that nothing comes near.
            boolean left = remark.outcome() == ScreeningSummary.Outcome.FAILED
                    || remark.outcome() == ScreeningSummary.Outcome.ABSENT;
            if (left && order.primaries().contains(remark.object().id())) {
                throw new NearpassException(
                        "job.primary",
                        "the primary " + remark.object() + " was not screened: "
                                + remark.finding().message());
            }
        }
        return remarks(
                summary,
                catalog.size() + " objects were stored, and " + summary.screened() + " screened from "
                        + time.format(start));
    }

    /** Each object's model is fitted to its stored sets up to the start, once it is needed. */
    private static ErrorModels models(ElementStore elements, HistoryService histories, AbsoluteDate start) {
        Map<String, Optional<HistoryFit>> fits = new ConcurrentHashMap<>();
        return ErrorModels.from(wanted -> fits.computeIfAbsent(
                wanted,
                id -> histories
                        .fit(
                                elements.history(id).stream()
                                        .filter(set -> !set.epoch().isAfter(start))
                                        .toList(),
                                HistoryService.DEFAULT_SPAN)
                        .stream()
                        .findFirst()));
    }

    private List<String> remarks(ScreeningSummary summary, String account) {
        ProviderId detector = summary.detector();
        List<String> remarks = new ArrayList<>(List.of(account + " by " + detector.id() + " " + detector.version()));
        summary.findings().forEach(finding -> remarks.add(finding.message()));
        summary.remarks().stream()
                .collect(Collectors.groupingBy(remark -> remark.finding().key(), TreeMap::new, Collectors.toList()))
                .forEach((key, like) -> remarks.add(like.get(0).object()
                        + (like.size() > 1 ? " and " + (like.size() - 1) + " more like it: " : ": ")
                        + like.get(0).finding().message()));
        caveats.values()
                .forEach(like -> remarks.add(
                        like.approaches() + " of the approaches have a caveat like this: " + like.example()));
        return remarks;
    }

    private void accept(ScreenedApproach approach) {
        if (++found > MOST_APPROACHES) {
            throw new NearpassException("job.limit", "over the limit of 1,000,000 approaches; narrow the screening");
        }
        batch.add(approach);
        approach.assessment().stream()
                .flatMap(assessment -> Stream.concat(assessment.error().stream(), assessment.findings().stream()))
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .collect(Collectors.toMap(Finding::key, Finding::message, (first, second) -> first))
                .forEach((key, message) -> caveats.merge(
                        key,
                        new Caveat(1, message),
                        (known, next) -> new Caveat(known.approaches() + 1, known.example())));
        if (batch.size() == BATCH) {
            flush();
        }
    }

    private void flush() {
        database.grow(sql -> new JobTable(sql).addApproaches(job, batch));
        batch.clear();
    }
}
