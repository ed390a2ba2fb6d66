package io.nearpass.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.it.support.Shell.Result;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Runs commands in any framework that has the command-line bundle, without sharing a package with it. */
public record Console(BundleContext context) {
    /** Runs a command line from the root of the checkout. */
    public Result run(String line) throws Exception {
        ServiceReference<?>[] runners = context.getAllServiceReferences("io.nearpass.cli.CommandRunner", null);
        assertThat(runners).as("the command runner").isNotNull();
        Object runner = context.getService(runners[0]);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Object code = runner.getClass()
                .getMethod("run", List.class, PrintStream.class, PrintStream.class, Path.class)
                .invoke(
                        runner,
                        List.of(line.split(" ")),
                        new PrintStream(out),
                        new PrintStream(err),
                        Distribution.CHECKOUT);
        return new Result((Integer) code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a command line, and returns its rows. */
    public List<Map<String, String>> rows(String line) throws Exception {
        return Csv.rows(run(line + " --format csv").out());
    }
}
