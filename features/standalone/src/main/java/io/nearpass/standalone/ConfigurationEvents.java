package io.nearpass.standalone;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;

/**
 * Config Admin starts and restarts components on a thread of its own, and Declarative Services fails with a stack trace
 * if their bundle stops meanwhile.
 */
final class ConfigurationEvents {
    private static final String MARKER = "io.nearpass.standalone.stopping";

    private ConfigurationEvents() {}

    /** Returns once every change so far has been acted on, or at the limit. Events keep their order. */
    static void awaitDelivery(BundleContext context, Duration limit) throws InterruptedException {
        ServiceReference<ConfigurationAdmin> admin = context.getServiceReference(ConfigurationAdmin.class);
        if (admin == null) {
            return;
        }
        CountDownLatch delivered = new CountDownLatch(1);
        ConfigurationListener listener = event -> {
            if (MARKER.equals(event.getPid())) {
                delivered.countDown();
            }
        };
        try {
            context.registerService(ConfigurationListener.class, listener, null);
            context.getService(admin).getConfiguration(MARKER).update(FrameworkUtil.asDictionary(Map.of()));
            delivered.await(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (IOException | IllegalStateException e) {
            // With a full disk, or a framework that is stopping already, there is no marker to wait for.
        }
    }
}
