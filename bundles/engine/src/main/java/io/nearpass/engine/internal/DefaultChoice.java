package io.nearpass.engine.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.DefaultProviders;
import io.nearpass.api.engine.ProviderDescription;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.UnknownProviderException;
import java.io.IOException;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes a default provider into the engine's configuration. */
@Component
public final class DefaultChoice implements DefaultProviders {
    private static final int PATIENCE_MILLISECONDS = 5000;
    private static final int POLL_MILLISECONDS = 10;

    private final ConjunctionService engine;
    private final ConfigurationAdmin configurations;

    @Activate
    public DefaultChoice(@Reference ConjunctionService engine, @Reference ConfigurationAdmin configurations) {
        this.engine = engine;
        this.configurations = configurations;
    }

    @Override
    public synchronized void choose(ProviderKind kind, String id) {
        if (kind == ProviderKind.PROPAGATION) {
            throw new UnknownProviderException("propagation has no default: the orbit data decide");
        }
        List<String> ids = installed(kind)
                .map(provider -> provider.provider().id())
                .distinct()
                .sorted()
                .toList();
        boolean none = kind == ProviderKind.CORRELATION && id.equals(AssessmentOptions.NO_CORRELATION);
        if (!none && !ids.contains(id)) {
            throw new UnknownProviderException("no such " + kind.label() + "; installed: " + String.join(", ", ids));
        }
        try {
            Configuration configuration = configurations.getConfiguration(EngineConfig.PID, "?");
            Dictionary<String, Object> known = configuration.getProperties();
            Map<String, Object> properties = new HashMap<>(known == null ? Map.of() : FrameworkUtil.asMap(known));
            properties.put("default." + kind.label(), id);
            configuration.update(FrameworkUtil.asDictionary(properties));
            await(kind, none ? List.of() : List.of(id));
        } catch (IOException e) {
            throw new NearpassException("config.unwritable", "cannot store the choice: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private Stream<ProviderDescription> installed(ProviderKind kind) {
        return engine.providers().stream().filter(provider -> provider.kind() == kind);
    }

    /** Config Admin tells the engine on another thread. */
    private void await(ProviderKind kind, List<String> defaults) throws InterruptedException {
        for (int waited = 0; waited < PATIENCE_MILLISECONDS; waited += POLL_MILLISECONDS) {
            if (installed(kind)
                    .filter(p -> p.status() == ProviderDescription.Status.DEFAULT)
                    .map(p -> p.provider().id())
                    .toList()
                    .equals(defaults)) {
                return;
            }
            Thread.sleep(POLL_MILLISECONDS);
        }
        throw new NearpassException("provider.unusable", "the choice is stored, but that provider is not the default");
    }
}
