package io.nearpass.web.internal;

import io.nearpass.api.anomaly.AnomalyOptions;
import io.nearpass.api.anomaly.AnomalyReport;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.store.ElementStore;
import io.nearpass.astro.ElementSets;
import io.nearpass.formats.UtcTime;
import io.nearpass.views.rows.AnomalyRow;
import io.nearpass.views.rows.Column;
import io.nearpass.views.rows.Layout;
import io.nearpass.views.rows.StoreRows;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The routes of element sets and their objects. */
record ObjectRoutes(ElementStore store, ConjunctionService engine, UtcTime time, StoreRows rows) {
    void addTo(Router router, UnaryOperator<Router.Handler> upload, UnaryOperator<Router.Handler> heavy) {
        router.add("POST /element-sets", upload.apply(request -> request.upload(store::add, rows)), "name");
        router.add(
                "GET /objects",
                request -> {
                    Fields fields = request.query();
                    return Reply.page(
                            rows.objects(),
                            store.objects(fields.text("search").orElse(""), fields.slice()),
                            fields.slice());
                },
                "search",
                "offset",
                "limit");
        router.add("GET /objects/{id}", heavy.apply(this::describe));
        router.add("DELETE /objects/{id}", request -> {
            store.remove(history(request).get(0).object().id());
            return Reply.empty();
        });
    }

    private Reply describe(Request request) {
        List<ElementSet> sets = history(request);
        AnomalyReport report = engine.anomalies(sets, AnomalyOptions.DEFAULT).get(0);
        Layout<ElementSet> elements = Layout.of(List.of(
                Column.of("epoch", set -> time.format(set.epoch())),
                Column.of("semi_major_axis_m", ElementSets::semiMajorAxis),
                Column.of("eccentricity", ElementSet::eccentricity),
                Column.of("inclination_deg", set -> Math.toDegrees(set.inclination()))));
        Map<String, Object> fields = AnomalyRow.summaries(time).fields(report);
        fields.put("anomalies", AnomalyRow.layout(time).fieldsOfEach(AnomalyRow.of(report, true)));
        fields.put("elements", elements.fieldsOfEach(sets));
        return Reply.json(fields);
    }

    private List<ElementSet> history(Request request) {
        List<ElementSet> sets = store.history(request.variable());
        if (sets.isEmpty()) {
            throw Refusal.missing("object among the element sets");
        }
        return sets;
    }
}
