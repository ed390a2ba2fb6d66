package io.nearpass.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks that JMH's usual arguments select, and prints how they stand against their targets. */
public final class Main {
    private Main() {}

    /** Exits with 1 if a benchmark fails or a target is missed, and with 2 for wrong usage. */
    public static void main(String[] arguments) throws IOException {
        try {
            System.exit(run(new CommandLineOptions(arguments)) ? 0 : 1);
        } catch (CommandLineOptionException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        } catch (RunnerException e) {
            System.err.println(Objects.requireNonNullElse(e.getMessage(), "no benchmark matches; -l lists them"));
            System.exit(1);
        }
    }

    private static boolean run(CommandLineOptions options) throws IOException, RunnerException {
        Runner runner = new Runner(
                new OptionsBuilder().parent(options).shouldFailOnError(true).build());
        if (options.shouldHelp()) {
            options.showHelp();
            return true;
        }
        if (options.shouldList()) {
            runner.list();
            return true;
        }
        if (!Files.isDirectory(Installation.data())) {
            throw new RunnerException("no reference data in " + Installation.data() + "; set -Dnearpass.data");
        }
        Scores scores = new Scores(runner.run());
        List<Figure> figures = Stream.of(
                        PlaneBenchmark.figures(scores),
                        AutoBenchmark.figures(scores),
                        CommandBenchmark.figures(scores),
                        SamplingBenchmark.figures(scores),
                        ScreeningBenchmark.figures(scores),
                        ServerBenchmark.figures(scores))
                .flatMap(List::stream)
                .filter(Figure::measured)
                .toList();
        System.out.println();
        figures.forEach(figure -> System.out.println(figure.line()));
        return figures.stream().allMatch(Figure::met);
    }
}
