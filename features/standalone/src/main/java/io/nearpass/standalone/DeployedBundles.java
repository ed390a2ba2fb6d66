package io.nearpass.standalone;

import io.nearpass.standalone.WatchedFiles.Stamp;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Keeps a bundle installed and started for each jar. The framework gets copies, so the files are free to change. */
final class DeployedBundles {
    private record Deployed(Bundle bundle, Stamp stamp) {}

    private record Problem(Stamp stamp, String text) {}

    private final BundleContext context;
    private final Consumer<String> problems;
    private final Map<Path, Deployed> deployed = new LinkedHashMap<>();
    private final Map<Path, Problem> reported = new HashMap<>();

    DeployedBundles(BundleContext context, Consumer<String> problems) {
        this.context = context;
        this.problems = problems;
    }

    /** Starts a bundle unless it is a fragment, and returns what prevented that. */
    static Optional<String> start(BundleContext context, Bundle bundle) {
        try {
            if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT);
            }
            return Optional.empty();
        } catch (BundleException e) {
            return Optional.of(Diagnosis.ofStart(context, bundle, e));
        }
    }

    /** Follows the jars. Those that failed before get another try, since any change may supply what they lacked. */
    void apply(Map<Path, Stamp> jars) {
        reported.keySet().retainAll(jars.keySet());
        List<Bundle> outdated = new ArrayList<>();
        for (Map.Entry<Path, Deployed> entry : List.copyOf(deployed.entrySet())) {
            if (!jars.containsKey(entry.getKey())) {
                outdated.add(entry.getValue().bundle());
                uninstall(entry.getKey(), entry.getValue());
            }
        }
        jars.forEach((jar, stamp) -> {
            Deployed old = deployed.get(jar);
            if ((old == null || !old.stamp().equals(stamp)) && install(jar, stamp) && old != null) {
                outdated.add(old.bundle());
            }
        });
        refresh(outdated);
        deployed.forEach(
                (jar, entry) -> start(context, entry.bundle()).ifPresent(why -> report(jar, entry.stamp(), why)));
    }

    private void uninstall(Path jar, Deployed entry) {
        deployed.remove(jar);
        try {
            entry.bundle().uninstall();
        } catch (BundleException | IllegalStateException e) {
            problems.accept(jar + " cannot be uninstalled: " + Diagnosis.of(e));
        }
    }

    /** Installs or updates, and leaves the bundle stopped. An unusable file leaves its predecessor running. */
    private boolean install(Path jar, Stamp stamp) {
        try {
            if (!isBundle(jar)) {
                report(jar, stamp, "is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
                return false;
            }
            try (InputStream content = Files.newInputStream(jar)) {
                String location = jar.toUri().toString();
                Bundle bundle = context.getBundle(location);
                if (bundle == null) {
                    bundle = context.installBundle(location, content);
                } else {
                    bundle.stop();
                    bundle.update(content);
                }
                deployed.put(jar, new Deployed(bundle, stamp));
            }
            return true;
        } catch (ZipException e) {
            report(jar, stamp, "is not a complete jar, and is left until it changes");
        } catch (IOException | BundleException | IllegalArgumentException e) {
            report(jar, stamp, "cannot be installed: " + Diagnosis.of(e));
        }
        return false;
    }

    /** A jar's index is at its end, so one that is half written does not open. */
    private static boolean isBundle(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            return manifest != null && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
        }
    }

    /** Rewires whatever used the old revisions, which frees their class loaders. */
    private void refresh(List<Bundle> outdated) {
        if (!outdated.isEmpty()) {
            CompletableFuture<Boolean> done = new CompletableFuture<>();
            context.getBundle().adapt(FrameworkWiring.class).refreshBundles(outdated, event -> done.complete(true));
            done.join();
        }
    }

    private void report(Path jar, Stamp stamp, String text) {
        Problem problem = new Problem(stamp, text);
        if (!problem.equals(reported.put(jar, problem))) {
            problems.accept(jar + " " + text);
        }
    }
}
