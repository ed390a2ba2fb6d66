package io.nearpass.avoidance.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.RequireProvider;
import io.nearpass.api.avoidance.AvoidancePlan;
import io.nearpass.api.avoidance.AvoidanceRequest;
import io.nearpass.api.avoidance.AvoidanceService;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.risk.RiskService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The {@link AvoidanceService}. */
@Component(configurationPid = AvoidanceConfig.PID)
@Designate(ocd = AvoidanceConfig.class)
@RequireProvider(id = "numerical")
@RequireProvider(id = "linear")
public final class Avoidance implements AvoidanceService {
    private final ConjunctionService engine;
    private final RiskService risks;
    private volatile AvoidanceConfig config;

    @Activate
    public Avoidance(@Reference ConjunctionService engine, @Reference RiskService risks, AvoidanceConfig config) {
        this.engine = engine;
        this.risks = risks;
        this.config = config;
    }

    @Modified
    void modified(AvoidanceConfig changed) {
        config = changed;
    }

    @Override
    public AvoidancePlan plan(AvoidanceRequest request, Monitor monitor) {
        Policy policy = Policy.of(config, request.routine());
        AvoidancePlan plan = new Planner(engine, request, policy, risks.eventTolerance(), monitor).plan();
        monitor.progress(1);
        return plan;
    }
}
