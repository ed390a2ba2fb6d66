package io.nearpass.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Runs Nearpass's commands as a terminal would. Safe across threads. */
@ProviderType
public interface CommandRunner {
    /** Returns the names of the commands that make sense inside a shell. */
    List<String> commands();

    /**
     * Runs a command line, whose first word names the command, and returns its exit code.
     *
     * @param directory against which file names are resolved
     */
    int run(List<String> words, PrintStream out, PrintStream err, Path directory);
}
