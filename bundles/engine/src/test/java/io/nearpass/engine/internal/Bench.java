package io.nearpass.engine.internal;

import io.nearpass.api.Attachments;
import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.astro.BuiltInData;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.DoubleSupplier;
import org.orekit.data.DataContext;

/** The workflows without a framework, with providers that a test installs by hand. */
final class Bench implements AutoCloseable {
    private static final DataContext DATA = BuiltInData.newContext();

    final Workflows engine = new Workflows(DATA, () -> settings("", 60), "engine", "1");
    final Whiteboard whiteboard = engine.whiteboard();
    private long serial;

    Bench() {
        install(
                whiteboard.covariances(),
                "message",
                0,
                query -> new CovarianceEstimate(query.state().covariance(), List.of(), Attachments.NONE));
    }

    static Settings settings(String defaultEstimator, double timeLimit) {
        return new Settings(defaultEstimator, "", "message", "", "", 1e-4, 1e-5, 20, timeLimit);
    }

    static ConjunctionMessage message(Conjunction conjunction) {
        return ConjunctionMessage.of("test", conjunction.primary(), conjunction.secondary());
    }

    <T> Installed<T> install(Providers<T> providers, String id, int ranking, T service) {
        return install(providers, Map.of(Provider.ID, id, "service.ranking", ranking), service);
    }

    <T> Installed<T> install(Providers<T> providers, Map<String, Object> properties, T service) {
        Installed<T> provider =
                new Installed<>(providers.kind(), ++serial, "test", "1." + serial, properties, () -> service);
        providers.put(provider);
        return provider;
    }

    Installed<PcEstimator> estimator(String id, int ranking, DoubleSupplier pc) {
        return install(whiteboard.estimators(), id, ranking, (conjunction, options) -> PcEstimate.of(pc.getAsDouble()));
    }

    /** Blocks until the thread is interrupted. */
    static double hang() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    @Override
    public void close() {
        engine.stop();
    }
}
