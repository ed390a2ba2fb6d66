package io.nearpass.engine.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.engine.ResultListener;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Keeps a list of providers in step with the service registry. */
final class ProviderTracker<T> extends ServiceTracker<T, Installed<T>> {
    private final Providers<T> providers;

    ProviderTracker(BundleContext context, Class<T> type, Providers<T> providers) {
        super(context, filter(type), null);
        this.providers = providers;
    }

    @Override
    public @Nullable Installed<T> addingService(ServiceReference<T> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return null;
        }
        Installed<T> provider = new Installed<>(
                providers.kind(),
                (Long) reference.getProperty(Constants.SERVICE_ID),
                Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation()),
                bundle.getVersion().toString(),
                FrameworkUtil.asMap(reference.getProperties()),
                () -> context.getService(reference));
        providers.put(provider);
        return provider;
    }

    @Override
    public void modifiedService(ServiceReference<T> reference, Installed<T> provider) {
        provider.update(FrameworkUtil.asMap(reference.getProperties()));
        providers.put(provider);
    }

    @Override
    public void removedService(ServiceReference<T> reference, Installed<T> provider) {
        providers.remove(provider);
        context.ungetService(reference);
    }

    private static Filter filter(Class<?> type) {
        String identified = type == ResultListener.class ? "" : "(" + Provider.ID + "=*)";
        try {
            return FrameworkUtil.createFilter("(&(objectClass=" + type.getName() + ")" + identified + ")");
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
