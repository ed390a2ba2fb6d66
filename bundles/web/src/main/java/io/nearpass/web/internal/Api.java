package io.nearpass.web.internal;

import io.nearpass.api.avoidance.AvoidanceService;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.DefaultProviders;
import io.nearpass.api.risk.RiskService;
import io.nearpass.api.store.ElementStore;
import io.nearpass.api.store.EventStore;
import io.nearpass.api.store.JobService;
import io.nearpass.formats.UtcTime;
import io.nearpass.views.page.Analyses;
import io.nearpass.views.rows.StoreRows;
import java.util.function.UnaryOperator;
import org.orekit.data.DataContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Joins the routes to the services behind them. */
@Component(service = Api.class)
public final class Api {
    private final Router router = new Router();

    @Activate
    public Api(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext data,
            @Reference ConjunctionService engine,
            @Reference DefaultProviders defaults,
            @Reference RiskService risks,
            @Reference AvoidanceService avoidance,
            @Reference EventStore events,
            @Reference ElementStore elements,
            @Reference JobService jobs) {
        UtcTime time = new UtcTime(data);
        StoreRows rows = new StoreRows(time);
        UnaryOperator<Router.Handler> upload = Router.atMost(4);
        UnaryOperator<Router.Handler> heavy =
                Router.atMost(2 * Runtime.getRuntime().availableProcessors());
        Analyses analyses = new Analyses(data, engine, risks, avoidance, AssessmentOptions.DEFAULT);
        new EventRoutes(events, analyses, risks, time, rows).addTo(router, upload, heavy);
        new ObjectRoutes(elements, engine, time, rows).addTo(router, upload, heavy);
        new JobRoutes(jobs, time, rows).addTo(router);
        new ProviderRoutes(engine, defaults).addTo(router);
        new Demo(events, elements, data).addTo(router);
        router.add("GET /openapi.json", request -> Pages.file("openapi.json"));
    }

    Router router() {
        return router;
    }
}
