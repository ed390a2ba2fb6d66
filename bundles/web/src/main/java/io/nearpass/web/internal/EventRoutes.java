package io.nearpass.web.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.RiskLevel;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.api.risk.RiskService;
import io.nearpass.api.store.EventQuery;
import io.nearpass.api.store.EventStore;
import io.nearpass.api.store.StoredEvent;
import io.nearpass.api.store.StoredResult;
import io.nearpass.formats.UtcTime;
import io.nearpass.views.page.Analyses;
import io.nearpass.views.rows.StoreRows;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The routes of messages and events. */
record EventRoutes(EventStore store, Analyses analyses, RiskService risks, UtcTime time, StoreRows rows) {
    void addTo(Router router, UnaryOperator<Router.Handler> upload, UnaryOperator<Router.Handler> heavy) {
        router.add("POST /messages", upload.apply(request -> request.upload(store::add, rows)), "name");
        router.add(
                "GET /messages/{id}/original",
                request -> Reply.download(
                        "message-" + request.id(),
                        store.original(request.id()).orElseThrow(() -> Refusal.missing("message"))));
        router.add("GET /messages/{id}/results", this::results);
        router.add("GET /events", this::list, "level", "period", "search", "offset", "limit");
        router.add("GET /events/{id}", this::describe);
        router.add("DELETE /events/{id}", request -> {
            store.remove(event(request).id());
            return Reply.empty();
        });
        router.add("POST /events/{id}/assessments", heavy.apply(request -> {
            store.reassess(event(request).id());
            return describe(request);
        }));
        for (Analyses.Section section : Analyses.Section.values()) {
            router.add(
                    "GET /events/{id}/" + section.label(),
                    // A verdict must not queue behind the analyses of a slow encounter.
                    (section == Analyses.Section.EXPLANATION ? Router.atMost(4) : heavy)
                            .apply(request ->
                                    Reply.json(analyses.section(section, latest(request), satellite(request)))));
        }
        router.add("GET /events/{id}/burn", heavy.apply(this::burn), "time", "delta_v_mps");
        router.add("GET /events/{id}/report", heavy.apply(this::report));
    }

    private Reply list(Request request) {
        Fields fields = request.query();
        Set<RiskLevel> levels = fields.texts("level").stream()
                .map(level -> Fields.constant(RiskLevel.class, "level", level))
                .collect(Collectors.toSet());
        EventQuery query = (levels.isEmpty() ? EventQuery.ALL : EventQuery.ALL.withLevels(levels))
                .withPeriod(Fields.constant(
                        EventQuery.Period.class, "period", fields.text("period").orElse("any")))
                .withSearch(fields.text("search").orElse(""));
        return Reply.page(rows.events(), store.events(query, fields.slice()), fields.slice());
    }

    private Reply describe(Request request) {
        Map<String, Object> fields = rows.events().fields(event(request));
        fields.put("updates", rows.messages().fieldsOfEach(store.messages(request.id())));
        return Reply.json(fields);
    }

    private Reply results(Request request) {
        List<StoredResult> results = store.results(request.id());
        if (results.isEmpty()) {
            throw Refusal.missing("message");
        }
        return Reply.json(Map.of("items", rows.results().fieldsOfEach(results)));
    }

    private Reply burn(Request request) {
        Fields fields = request.query();
        return Reply.json(analyses.burn(
                latest(request),
                satellite(request),
                fields.date("time", time).orElseThrow(() -> Fields.wrong("time", "given")),
                fields.number("delta_v_mps").orElseThrow(() -> Fields.wrong("delta_v_mps", "given"))));
    }

    private Reply report(Request request) {
        List<ConjunctionMessage> messages = store.messages(event(request).id()).stream()
                .flatMap(message -> store.read(message.id()).stream())
                .toList();
        String page = analyses.report(
                risks.explain(messages, AssessmentOptions.DEFAULT, PlaneIntegral.EXACT), List.of(), Monitor.NONE);
        return Reply.download("event-" + request.id() + ".html", page.getBytes(StandardCharsets.UTF_8));
    }

    private StoredEvent event(Request request) {
        return store.event(request.id()).orElseThrow(() -> Refusal.missing("event"));
    }

    /** A later message may have the objects in the other order. */
    private String satellite(Request request) {
        return store.messages(request.id()).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.missing("event"))
                .primary()
                .id();
    }

    private ConjunctionMessage latest(Request request) {
        return store.read(event(request).latest().id()).orElseThrow(() -> Refusal.missing("event"));
    }
}
