package io.nearpass.standalone;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * A Felix framework in a private, temporary storage, so that any number can run at once. {@link #close()} may be called
 * from any thread.
 */
public final class Host implements AutoCloseable {
    private static final Duration STOP_LIMIT = Duration.ofSeconds(5);
    private static final String CONFIG_ADMIN = "org.apache.felix.configadmin";

    /**
     * The service APIs on the class path, which the host must share with the bundles in order to talk to them. SLF4J
     * lies there too, since as a bundle it would need a weaver to find its provider.
     */
    private static final String SHARED_PACKAGES = """
            org.osgi.service.cm;version=1.6.1,
            org.osgi.service.component;org.osgi.service.component.runtime;
            org.osgi.service.component.runtime.dto;version=1.5.1,
            org.osgi.service.log;version=1.5.0,
            org.osgi.util.function;version=1.2.0,
            org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version=2.0.17,
            org.osgi.util.promise;version=1.3.0""";

    private final Consumer<String> problems;
    private volatile @Nullable Path storage;
    private volatile @Nullable Framework framework;
    private volatile @Nullable FolderWatcher watcher;
    private boolean closed;

    /** Touches nothing yet. Problems that spare the rest of the host go to the consumer, from any thread. */
    public Host(Consumer<String> problems) {
        this.problems = problems;
    }

    /**
     * Starts the bundles and begins to watch the user's folders. All that they hold now is in effect on return.
     *
     * @param bundles the distribution's own bundles, which are read in place and must not change
     * @param home the folder that may hold {@code etc} and {@code deploy}
     * @param plugins further folders that work like {@code deploy}
     */
    public void start(Path bundles, Path home, List<Path> plugins) throws IOException, BundleException {
        start(List.of(bundles), home, plugins);
    }

    /** Starts likewise, with the bundles of several folders. */
    public void start(List<Path> bundles, Path home, List<Path> plugins) throws IOException, BundleException {
        startFramework();
        BundleContext context = context();
        ErrorLog.register(context, problems);
        List<Bundle> builtIn = new ArrayList<>();
        for (Path folder : bundles) {
            builtIn.addAll(installInPlace(folder));
        }

        List<Path> deploy = new ArrayList<>(List.of(home.resolve("deploy")));
        deploy.addAll(plugins);
        List<Path> etc = new ArrayList<>(List.of(home.resolve("etc")));
        etc.addAll(deploy);
        WatchedFiles settings = new WatchedFiles(etc, ".cfg", problems);
        WatchedFiles jars = new WatchedFiles(deploy, ".jar", problems);

        // Components hear of a changed configuration asynchronously, but read an existing one as they start.
        ConfigurationFiles configurations =
                new ConfigurationFiles(startConfigAdmin(builtIn), new KnownSettings(context), problems);
        configurations.apply(settings.current());

        // The built-in bundles are wired before any other is installed, so that none can come to depend on a plug-in.
        for (Bundle bundle : builtIn) {
            DeployedBundles.start(context, bundle)
                    .ifPresent(why -> problems.accept(bundle.getSymbolicName() + " " + why));
        }
        DeployedBundles deployed = new DeployedBundles(context, problems);
        deployed.apply(jars.current());

        watcher = FolderWatcher.start(
                () -> {
                    settings.poll().ifPresent(configurations::apply);
                    jars.poll().ifPresent(deployed::apply);
                },
                problems);
    }

    /** Returns the system bundle's context, once started. */
    public BundleContext context() {
        return Objects.requireNonNull(framework, "the host is not started").getBundleContext();
    }

    /** Publishes the arguments as bnd's launcher does, and returns the service that then asks for the main thread. */
    Optional<Callable<?>> command(List<String> arguments) {
        BundleContext context = context();
        context.registerService(
                Object.class,
                new Object(),
                FrameworkUtil.asDictionary(Map.of("launcher.arguments", arguments.toArray(new String[0]))));
        try {
            ServiceReference<?>[] offers = context.getServiceReferences(Callable.class.getName(), "(main.thread=true)");
            return offers == null
                    ? Optional.empty()
                    : Arrays.stream(offers).max(Comparator.naturalOrder()).map(offer ->
                            (Callable<?>) context.getService(offer));
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    /** Stops the bundles, without waiting long for one that hangs, and deletes the storage. */
    @Override
    public synchronized void close() {
        closed = true;
        try {
            if (watcher != null) {
                watcher.stop(STOP_LIMIT);
            }
            if (framework != null) {
                if (framework.getState() == Bundle.ACTIVE) {
                    ConfigurationEvents.awaitDelivery(context(), STOP_LIMIT);
                }
                framework.stop();
                framework.waitForStop(STOP_LIMIT.toMillis());
            }
        } catch (BundleException e) {
            problems.accept("cannot stop the framework: " + Diagnosis.of(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (storage != null) {
                delete(storage);
                storage = null;
            }
        }
    }

    /** Excludes {@link #close()}, so that no storage appears after it has run. */
    private synchronized void startFramework() throws IOException, BundleException {
        if (closed || framework != null) {
            throw new IllegalStateException("a host starts only once");
        }
        try {
            storage = Files.createTempDirectory("nearpass-");
        } catch (IOException e) {
            throw new IOException("cannot write to the temporary folder " + System.getProperty("java.io.tmpdir"), e);
        }
        framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        storage.toString(),
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        SHARED_PACKAGES,
                        "gosh.args",
                        "--nointeractive",
                        "felix.cache.locking",
                        "false",
                        // Nothing listens until a command has checked its address.
                        "org.apache.felix.http.enable",
                        "false",
                        "nearpass.web.path",
                        "/",
                        "felix.log.level",
                        "0",
                        "felix.service.urlhandlers",
                        "false"));
        framework.start();
    }

    private List<Bundle> installInPlace(Path folder) throws IOException, BundleException {
        List<Bundle> installed = new ArrayList<>();
        for (Path jar : WatchedFiles.list(folder, ".jar")) {
            try {
                installed.add(context().installBundle("reference:" + jar.toUri()));
            } catch (BundleException e) {
                throw new BundleException(jar + " is damaged", e);
            }
        }
        return installed;
    }

    private ConfigurationAdmin startConfigAdmin(List<Bundle> builtIn) throws BundleException {
        for (Bundle bundle : builtIn) {
            if (CONFIG_ADMIN.equals(bundle.getSymbolicName())) {
                bundle.start();
                return context().getService(context().getServiceReference(ConfigurationAdmin.class));
            }
        }
        throw new BundleException("the distribution lacks the bundle " + CONFIG_ADMIN);
    }

    private void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException e) {
            problems.accept("cannot delete " + folder + ": " + Diagnosis.of(e));
        }
    }
}
