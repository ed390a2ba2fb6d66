package io.nearpass.benchmarks;

import io.nearpass.standalone.Host;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * The built distribution, running, with this jar installed in it as a bundle. A benchmark so measures the services and
 * wiring that users get. Its workload lives in that bundle, and the two sides share only the JDK's types.
 */
@State(Scope.Benchmark)
public class Installation {
    private final Host host = new Host(System.err::println);

    /** Called by JMH. */
    public Installation() {}

    /** Starts the host with its default settings. */
    @Setup
    public void start() throws IOException, BundleException {
        host.start(
                checkout().resolve("features/standalone/target/nearpass/bundles"),
                jar().resolveSibling("home"),
                List.of());
    }

    /** Stops the host. */
    @TearDown
    public void stop() {
        host.close();
    }

    /**
     * Makes a workload inside the host.
     *
     * @param name of a class in the package {@code workloads}, whose constructor takes the bundle's context, the folder
     *     of reference data and the variant
     * @param type an interface of the JDK that it implements
     */
    <T> T workload(String name, String variant, Class<T> type) throws BundleException, ReflectiveOperationException {
        Bundle bundle = host.context().installBundle("reference:" + jar().toUri());
        bundle.start();
        return type.cast(bundle.loadClass("io.nearpass.benchmarks.workloads." + name)
                .getConstructor(BundleContext.class, Path.class, String.class)
                .newInstance(bundle.getBundleContext(), data(), variant));
    }

    static Path data() {
        return Path.of(System.getProperty(
                "nearpass.data", checkout().resolveSibling("shared/data").toString()));
    }

    static Path checkout() {
        return jar().resolve("../../..").normalize();
    }

    private static Path jar() {
        return Path.of(URI.create(Installation.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
    }
}
