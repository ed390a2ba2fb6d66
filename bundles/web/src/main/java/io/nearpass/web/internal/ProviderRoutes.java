package io.nearpass.web.internal;

import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.DefaultProviders;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.views.rows.ProviderRows;
import java.util.Map;

/** The routes of the installed providers. */
record ProviderRoutes(ConjunctionService engine, DefaultProviders defaults) {
    void addTo(Router router) {
        router.add("GET /providers", request -> list());
        router.add("PUT /defaults/{kind}", request -> {
            defaults.choose(
                    Fields.constant(ProviderKind.class, "kind", request.variable()),
                    request.json("id").text("id").orElseThrow(() -> Fields.wrong("id", "given")));
            return list();
        });
    }

    private Reply list() {
        return Reply.json(Map.of("items", ProviderRows.layout().fieldsOfEach(engine.providers())));
    }
}
