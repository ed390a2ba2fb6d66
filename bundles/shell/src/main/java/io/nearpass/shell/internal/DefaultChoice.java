package io.nearpass.shell.internal;

import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.ProviderDescription;
import io.nearpass.api.engine.ProviderKind;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The command {@code use}, which writes a default provider into the engine's configuration. */
record DefaultChoice(ConjunctionService engine, ConfigurationAdmin configurations) {
    private static final String ENGINE = "io.nearpass.engine";
    private static final int WRONG_USAGE = 2;
    private static final int PATIENCE_MILLISECONDS = 5000;
    private static final int POLL_MILLISECONDS = 10;

    /** Returns an exit code. */
    int choose(List<String> words, PrintStream out, PrintStream err) {
        List<ProviderDescription> choices = engine.providers().stream()
                .filter(provider -> provider.kind() != ProviderKind.PROPAGATION)
                .filter(provider -> words.size() == 2 && provider.kind().label().equals(words.get(0)))
                .toList();
        if (choices.isEmpty()) {
            err.println("usage: use estimator|detector|covariance|correlation|anomaly ID");
            return WRONG_USAGE;
        }
        List<String> ids = choices.stream()
                .map(provider -> provider.provider().id())
                .distinct()
                .sorted()
                .toList();
        if (!ids.contains(words.get(1))) {
            err.println("nearpass: no such " + words.get(0) + "; installed: " + String.join(", ", ids));
            return WRONG_USAGE;
        }
        try {
            store("default." + words.get(0), words.get(1));
            if (await(choices.get(0).kind(), words.get(1))) {
                out.println("the default " + words.get(0) + " is now " + words.get(1));
                return 0;
            }
            err.println("nearpass: the choice is stored, but that provider is not the default; see 'providers'");
        } catch (IOException e) {
            err.println("nearpass: cannot store the choice: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 1;
    }

    private void store(String key, String id) throws IOException {
        Configuration configuration = configurations.getConfiguration(ENGINE, "?");
        Dictionary<String, Object> known = configuration.getProperties();
        Map<String, Object> properties = new HashMap<>(known == null ? Map.of() : FrameworkUtil.asMap(known));
        properties.put(key, id);
        configuration.update(FrameworkUtil.asDictionary(properties));
    }

    /** Config Admin tells the engine on another thread, and the next command must already see the change. */
    private boolean await(ProviderKind kind, String id) throws InterruptedException {
        for (int waited = 0; waited < PATIENCE_MILLISECONDS; waited += POLL_MILLISECONDS) {
            if (engine.providers().stream()
                    .anyMatch(p -> p.kind() == kind
                            && p.status() == ProviderDescription.Status.DEFAULT
                            && p.provider().id().equals(id))) {
                return true;
            }
            Thread.sleep(POLL_MILLISECONDS);
        }
        return false;
    }
}
