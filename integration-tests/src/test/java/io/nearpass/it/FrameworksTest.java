package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.it.support.Console;
import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Examples;
import io.nearpass.it.support.IndexResolver;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.BundleRevision;

/** The set that a resolver picks from the repository works in plain frameworks. */
class FrameworksTest {
    private static final Path HOSTS = Distribution.CHECKOUT.resolve("integration-tests/target/hosts");

    @TempDir
    private Path storage;

    @Test
    void felix() throws Exception {
        assessAndScreenIn(new org.apache.felix.framework.FrameworkFactory(), UnaryOperator.identity());
    }

    @Test
    void felixWithTheOldestStockOrekit() throws Exception {
        String stock = HOSTS.resolve("orekit.jar").toUri().toString();
        assessAndScreenIn(
                new org.apache.felix.framework.FrameworkFactory(),
                jar -> jar.contains("/nearpass-orekit-") ? stock : jar);
    }

    @Test
    void equinox() throws Exception {
        URL[] jar = {HOSTS.resolve("org.eclipse.osgi.jar").toUri().toURL()};
        // Left open, because Equinox sets the JVM's factory of URL handlers for good.
        ClassLoader loader = new URLClassLoader(jar, getClass().getClassLoader());
        Object factory = loader.loadClass("org.eclipse.osgi.launch.EquinoxFactory")
                .getConstructor()
                .newInstance();
        assessAndScreenIn((FrameworkFactory) factory, UnaryOperator.identity());
    }

    private void assessAndScreenIn(FrameworkFactory factory, UnaryOperator<String> exchange) throws Exception {
        Framework framework = factory.newFramework(
                Map.of(Constants.FRAMEWORK_STORAGE, storage.toString(), "felix.service.urlhandlers", "false"));
        framework.start();
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (String jar : IndexResolver.resolve(framework.adapt(BundleRevision.class), "io.nearpass.cli")) {
                bundles.add(framework.getBundleContext().installBundle(exchange.apply(jar)));
            }
            for (Bundle bundle : bundles) {
                bundle.start();
            }
            Console console = new Console(framework.getBundleContext());
            assertThat(console.run(Examples.ASSESS).out()).contains(Examples.PC).doesNotContain("warning");
            assertThat(console.rows(Examples.SCREEN)).hasSize(2);
        } finally {
            framework.stop();
            framework.waitForStop(10_000);
        }
    }
}
