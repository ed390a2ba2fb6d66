package io.nearpass.engine.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.RequireProvider;
import io.nearpass.api.anomaly.AnomalyDetector;
import io.nearpass.api.covariance.CorrelationModel;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.ResultListener;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.screening.CloseApproachDetector;
import java.util.List;
import java.util.function.Supplier;
import org.orekit.data.DataContext;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;

/** Connects the workflows to the service registry and to Config Admin. */
@Component(service = ConjunctionService.class, configurationPid = EngineConfig.PID, immediate = true)
@Designate(ocd = EngineConfig.class)
@RequireProvider(id = "message")
@RequireProvider(id = "density")
@RequireProvider(id = "disc")
@RequireProvider(id = "curvilinear")
@RequireProvider(id = "rare-event")
public final class Engine extends Workflows {
    private final List<ProviderTracker<?>> trackers;

    @Activate
    public Engine(
            BundleContext context,
            EngineConfig config,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext data) {
        super(
                data,
                checked(config),
                context.getBundle().getSymbolicName(),
                context.getBundle().getVersion().toString());
        trackers = List.of(
                new ProviderTracker<>(
                        context, PropagationAdapter.class, whiteboard().adapters()),
                new ProviderTracker<>(
                        context, CloseApproachDetector.class, whiteboard().detectors()),
                new ProviderTracker<>(
                        context, CovarianceModel.class, whiteboard().covariances()),
                new ProviderTracker<>(
                        context, CorrelationModel.class, whiteboard().correlations()),
                new ProviderTracker<>(
                        context, AnomalyDetector.class, whiteboard().anomalies()),
                new ProviderTracker<>(context, PcEstimator.class, whiteboard().estimators()),
                new ProviderTracker<>(
                        context, ResultListener.class, whiteboard().listeners()));
        trackers.forEach(ProviderTracker::open);
    }

    @Modified
    void modified(EngineConfig config) {
        configure(checked(config));
    }

    @Deactivate
    void deactivate() {
        trackers.forEach(ProviderTracker::close);
        stop();
    }

    /** A bad configuration fails each call with the reason, until it is mended. No default steps in for it. */
    private static Supplier<Settings> checked(EngineConfig config) {
        try {
            Settings settings = Settings.of(config);
            return () -> settings;
        } catch (NearpassException e) {
            return () -> {
                throw new NearpassException(e.key(), e.toFinding().message());
            };
        }
    }
}
