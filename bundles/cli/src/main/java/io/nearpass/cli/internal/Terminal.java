package io.nearpass.cli.internal;

import io.nearpass.api.Finding;
import io.nearpass.formats.Source;
import io.nearpass.views.rows.PlainText;
import io.nearpass.views.rows.ResultColumns;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Where a command runs.
 *
 * @param out for results
 * @param err for warnings, errors and progress
 * @param directory against which file names are resolved
 * @param watched whether a person watches the error stream, so that progress is worth showing
 */
record Terminal(Writer out, PrintWriter err, Path directory, boolean watched) {
    static Terminal of(OutputStream out, OutputStream err, Path directory, boolean watched) {
        return new Terminal(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                new PrintWriter(err, true, StandardCharsets.UTF_8),
                directory,
                watched);
    }

    /** Prints a line of results. */
    void print(String line) {
        try {
            out.write(line + "\n");
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Prints a message, which may quote the input, on the error stream. */
    void report(String message) {
        err.println("nearpass: " + PlainText.line(message));
        err.flush();
    }

    void report(Finding finding) {
        report(ResultColumns.remark(finding));
    }

    /** Returns a file, a folder, or for {@code -} the standard input. */
    Source source(String name) {
        return name.equals("-") ? Source.standardInput() : Source.of(path(name));
    }

    Path path(String name) {
        try {
            return directory.resolve(name);
        } catch (InvalidPathException e) {
            throw new UsageException("'" + name + "' is no file name here: " + e.getReason());
        }
    }
}
