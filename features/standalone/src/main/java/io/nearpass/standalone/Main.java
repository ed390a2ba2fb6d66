package io.nearpass.standalone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.osgi.framework.BundleException;

/** Starts a {@link Host}, runs the command-line bundle in it on the main thread, and exits with that bundle's code. */
public final class Main {
    private static final int FAILED = 1;
    private static final int WRONG_USAGE = 2;

    /** How long an interrupted command may take to finish its output. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean signalled;

    private Main() {}

    /** Takes the folders from the system properties {@code nearpass.distribution} and {@code nearpass.home}. */
    public static void main(String[] arguments) {
        // Felix cannot start where the locale has digits of its own, and no result depends on a locale.
        Locale.setDefault(Locale.ROOT);
        int code = new Main().run(arguments);
        System.out.flush();
        System.exit(code);
    }

    private int run(String[] arguments) {
        LaunchArguments launch;
        try {
            launch = LaunchArguments.parse(arguments);
        } catch (IllegalArgumentException e) {
            report(Diagnosis.of(e));
            return WRONG_USAGE;
        }
        launch.data().ifPresent(folder -> System.setProperty("nearpass.orekit.data", folder.toString()));
        String distribution = System.getProperty("nearpass.distribution", ".");
        Path home = Path.of(System.getProperty("nearpass.home", distribution));
        try {
            Host host = new Host(this::report);
            closeOnExit(host);
            host.start(bundleFolders(Path.of(distribution, "bundles"), launch.command()), home, launch.plugins());
            return signalled ? FAILED : runCommand(host, launch);
        } catch (IOException | BundleException | IllegalStateException e) {
            report("cannot start: " + Diagnosis.of(e));
            return FAILED;
        } finally {
            finished.countDown();
        }
    }

    /** Bundles that only one command needs lie in a folder of its name, and cost the others no time. */
    private static List<Path> bundleFolders(Path bundles, List<String> command) {
        Stream<Path> own =
                command.stream().limit(1).filter(name -> name.matches("[a-z]+")).map(bundles::resolve);
        return Stream.concat(Stream.of(bundles), own.filter(Files::isDirectory)).toList();
    }

    private int runCommand(Host host, LaunchArguments launch) {
        Optional<Callable<?>> command = host.command(launch.command());
        if (command.isEmpty()) {
            report("cannot run, because no bundle offers the command line");
            Diagnosis.ofComponents(host.context()).forEach(this::report);
            return FAILED;
        }
        try {
            return command.get().call() instanceof Integer code ? code : FAILED;
        } catch (OutOfMemoryError e) {
            report("out of memory; allow more, for example with JAVA_OPTS=-Xmx4g");
            return FAILED;
        } catch (Exception | Error e) {
            report("the command failed: " + Diagnosis.of(e));
            return FAILED;
        }
    }

    /** Serves a normal exit and a signal alike. After a signal the command still runs, and is interrupted first. */
    private void closeOnExit(Host host) {
        Thread main = Thread.currentThread();
        Runnable close = () -> {
            try (host) {
                if (finished.getCount() > 0) {
                    signalled = true;
                    main.interrupt();
                    finished.await(GRACE.toMillis(), TimeUnit.MILLISECONDS);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        };
        Runtime.getRuntime().addShutdownHook(new Thread(close, "nearpass-shutdown"));
    }

    private void report(String problem) {
        if (!signalled) {
            System.err.println("nearpass: " + problem.replaceAll("[\\s\\p{Cc}]+", " "));
        }
    }
}
