package io.nearpass.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** The reference data in {@code ../shared/data}, which is not part of the project. */
public final class SharedData {
    private SharedData() {}

    /** Returns the root of the checkout. */
    public static Path projectRoot() {
        return Path.of(System.getProperty("nearpass.root", "."))
                .toAbsolutePath()
                .normalize();
    }

    /** Returns a reference file or folder. Where it is absent the calling test is skipped, or fails if CI=true. */
    public static Path path(String name) {
        Path path = projectRoot().resolveSibling("shared/data").resolve(name).normalize();
        if (!Files.exists(path)) {
            String reason = "reference data not found: " + path;
            if ("true".equals(System.getenv("CI"))) {
                Assertions.fail(reason);
            }
            System.err.println("Skipped: " + reason);
            Assumptions.abort(reason);
        }
        return path;
    }

    /** Returns the rows of a reference table without quoted cells, each by column name. */
    public static List<Map<String, String>> table(String name) {
        try {
            List<String> lines = Files.readAllLines(path(name));
            String[] header = lines.get(0).split(",", -1);
            return lines.stream()
                    .skip(1)
                    .map(line -> row(header, line.split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, String> row(String[] header, String[] cells) {
        Map<String, String> row = new HashMap<>();
        for (int i = 0; i < header.length; i++) {
            row.put(header[i], cells[i]);
        }
        return row;
    }
}
