package io.nearpass.benchmarks.workloads;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleContext;

/** The distribution's launcher, for figures that include the start of the JVM. */
record Launcher(BundleContext context) {
    /** Runs a command that must succeed, with a heap such as {@code 512m}, and drops its output. */
    long run(String heap, String... arguments) {
        Path jar = Path.of(URI.create(context.getBundle().getLocation().replaceFirst("^reference:", "")));
        Path launcher = jar.resolve("../../../features/standalone/target/nearpass/bin/nearpass")
                .normalize();
        ProcessBuilder command = new ProcessBuilder(launcher.toString());
        command.command().addAll(List.of(arguments));
        command.environment().put("JAVA_OPTS", "-Xmx" + heap);
        try {
            int code = command.redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join()
                    .exitValue();
            if (code != 0) {
                throw new IllegalStateException("the command ended with " + code);
            }
            return code;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
