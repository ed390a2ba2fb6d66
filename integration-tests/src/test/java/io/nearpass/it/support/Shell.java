package io.nearpass.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts launchers as a user would, with a private working folder, home and temporary folder. */
public final class Shell {
    /** What a finished process left. */
    public record Result(int code, String out, String err) {}

    /** A started process, and the files that take its output. */
    public record Job(Process process, Path out, Path err) {
        /** Waits for the end, and kills a process that hangs. */
        public Result finish() throws IOException, InterruptedException {
            try {
                assertThat(process.waitFor(5, TimeUnit.MINUTES))
                        .as("ended in time")
                        .isTrue();
                return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
            }
        }
    }

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    /** Works in an empty folder, which is also the home with {@code deploy} and {@code etc}. */
    public Shell(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectories(temporaryFolder());
        with("JAVA_HOME", System.getProperty("java.home"));
        with("JAVA_OPTS", "-Djava.io.tmpdir=tmp");
        with("NEARPASS_HOME", folder.toString());
    }

    /** Returns where the hosts keep their storage. */
    public Path temporaryFolder() {
        return folder.resolve("tmp");
    }

    /** Sets an environment variable. */
    public Shell with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    /** Starts a program. */
    public Job start(Path program, String... arguments) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        ProcessBuilder builder = new ProcessBuilder(program.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.command().addAll(List.of(arguments));
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(environment);
        return new Job(builder.start(), out, err);
    }

    /** Returns the CSV rows of a command that must succeed. In its line, {} stands for each path in turn. */
    public List<Map<String, String>> rows(String line, Object... paths) throws IOException, InterruptedException {
        Result result = run(line + " --format csv", paths);
        assertThat(result.code()).as(result.err()).isZero();
        return Csv.rows(result.out());
    }

    /** Runs such a line to its end. */
    public Result run(String line, Object... paths) throws IOException, InterruptedException {
        Iterator<Object> next = List.of(paths).iterator();
        return nearpass(Stream.of(line.split(" "))
                .map(word -> word.equals("{}") ? next.next().toString() : word)
                .toArray(String[]::new));
    }

    /** Runs the distribution's launcher to its end. */
    public Result nearpass(String... arguments) throws IOException, InterruptedException {
        return start(Distribution.LAUNCHER, arguments).finish();
    }
}
