package io.nearpass.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where the build has put things. */
public final class Distribution {
    public static final Path CHECKOUT = Path.of(System.getProperty("nearpass.root"));
    public static final Path FOLDER = CHECKOUT.resolve("features/standalone/target/nearpass");
    public static final Path BUNDLES = FOLDER.resolve("bundles");
    public static final Path LAUNCHER = FOLDER.resolve("bin/nearpass");

    private Distribution() {}

    /** Copies the distribution, without its cache, to a new folder, and returns the launcher there. */
    public static Path copyTo(Path target) throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.filter(file -> !file.startsWith(FOLDER.resolve("cache")))
                    .toList()) {
                Files.copy(file, target.resolve(FOLDER.relativize(file)));
            }
        }
        return target.resolve(FOLDER.relativize(LAUNCHER));
    }

    /** Returns the one entry of a folder that matches a pattern. */
    public static Path only(Path folder, String glob) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            List<Path> found = new ArrayList<>();
            entries.forEach(found::add);
            assertThat(found).as("%s in %s", glob, folder).hasSize(1);
            return found.get(0);
        }
    }

    /** Returns the bundles whose file names begin with a prefix. */
    public static List<Path> bundles(String prefix) throws IOException {
        try (Stream<Path> files = Files.walk(BUNDLES)) {
            return files.filter(jar -> jar.getFileName().toString().startsWith(prefix))
                    .sorted()
                    .toList();
        }
    }
}
