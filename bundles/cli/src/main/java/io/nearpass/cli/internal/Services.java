package io.nearpass.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** The services that only some commands need, which may come and go between two of them. */
final class Services implements AutoCloseable {
    private final BundleContext context;
    private final List<ServiceReference<?>> used = new ArrayList<>();

    Services(BundleContext context) {
        this.context = context;
    }

    <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(context.getServiceReference(type)).map(reference -> {
            used.add(reference);
            return context.getService(reference);
        });
    }

    @Override
    public void close() {
        try {
            used.forEach(context::ungetService);
        } catch (IllegalStateException e) {
            // The bundle has stopped meanwhile, which has released them all.
        }
    }
}
