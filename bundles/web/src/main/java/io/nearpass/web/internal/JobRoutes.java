package io.nearpass.web.internal;

import io.nearpass.api.store.Job;
import io.nearpass.api.store.JobService;
import io.nearpass.api.store.PageRequest;
import io.nearpass.api.store.ScreeningOrder;
import io.nearpass.formats.CatalogNumber;
import io.nearpass.formats.UtcTime;
import io.nearpass.views.rows.StoreRows;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;

/** The routes of screenings and other jobs. */
record JobRoutes(JobService jobs, UtcTime time, StoreRows rows) {
    private static final double HOUR = 3600;

    void addTo(Router router) {
        router.add("POST /screenings", request -> accepted(jobs.screen(order(request))));
        router.add("POST /reassessments", request -> accepted(jobs.reassess()));
        router.add(
                "GET /jobs",
                request -> {
                    PageRequest slice = request.query().slice();
                    return Reply.page(rows.jobs(), jobs.jobs(slice), slice);
                },
                "offset",
                "limit");
        router.add("GET /jobs/{id}", request -> Reply.json(rows.jobs().fields(job(request))));
        router.add(
                "GET /jobs/{id}/approaches",
                request -> {
                    Fields fields = request.query();
                    return Reply.page(
                            rows.approaches(),
                            jobs.approaches(
                                    job(request).id(), fields.text("search").orElse(""), fields.slice()),
                            fields.slice());
                },
                "search",
                "offset",
                "limit");
        router.add("POST /jobs/{id}/cancel", request -> {
            jobs.cancel(request.id());
            return accepted(job(request));
        });
        router.add("DELETE /jobs/{id}", request -> {
            if (!jobs.remove(job(request).id())) {
                throw new Refusal(
                        HttpServletResponse.SC_CONFLICT, "jobs.active", "the job has not ended; cancel it first");
            }
            return Reply.empty();
        });
    }

    private ScreeningOrder order(Request request) throws IOException {
        Fields fields =
                request.json("start", "hours", "distance_km", "primaries", "detector", "covariance", "every_hours");
        return new ScreeningOrder(
                fields.date("start", time),
                HOUR * fields.number("hours").orElse(24.0),
                1000 * fields.number("distance_km").orElse(5.0),
                fields.texts("primaries").stream()
                        .map(id -> CatalogNumber.parse(id).orElse(id))
                        .toList(),
                fields.text("detector"),
                fields.text("covariance"),
                fields.number("every_hours").map(hours -> Duration.ofSeconds(Math.round(HOUR * hours))));
    }

    private Reply accepted(Job job) {
        return Reply.json(rows.jobs().fields(job)).status(HttpServletResponse.SC_ACCEPTED);
    }

    private Job job(Request request) {
        return jobs.job(request.id()).orElseThrow(() -> Refusal.missing("job"));
    }
}
