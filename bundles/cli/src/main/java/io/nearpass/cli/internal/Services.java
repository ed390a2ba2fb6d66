package io.nearpass.cli.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The services that only some commands need, which may come and go between two of them. */
final class Services implements AutoCloseable {
    private final BundleContext context;
    private final Map<ServiceReference<?>, Object> used = new HashMap<>();

    Services(BundleContext context) {
        this.context = context;
    }

    <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(context.getServiceReference(type)).map(reference -> type.cast(use(reference)));
    }

    /** Returns the body of a command that another bundle supplies. */
    Optional<Runnable> command(String name) {
        try {
            return context.getServiceReferences(Runnable.class, "(nearpass.command=" + name + ")").stream()
                    .findAny()
                    .map(reference -> (Runnable) use(reference));
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    private Object use(ServiceReference<?> reference) {
        return used.computeIfAbsent(reference, context::getService);
    }

    /** Returns the address at which an HTTP whiteboard listens, once one does. */
    Optional<String> httpEndpoint() {
        return Optional.ofNullable(context.getServiceReference("org.osgi.service.servlet.runtime.HttpServiceRuntime"))
                .map(runtime -> runtime.getProperty("osgi.http.endpoint"))
                .flatMap(urls ->
                        urls instanceof String[] all ? Stream.of(all).findFirst() : Optional.of(urls.toString()));
    }

    @Override
    public void close() {
        try {
            used.keySet().forEach(context::ungetService);
        } catch (IllegalStateException e) {
            // The bundle has stopped meanwhile, which has released them all.
        }
    }
}
