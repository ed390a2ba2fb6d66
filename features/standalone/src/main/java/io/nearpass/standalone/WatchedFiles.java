package io.nearpass.standalone;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of one type in some folders. A change counts once two looks in a row agree on it. */
final class WatchedFiles {
    /** Tells versions of a file apart. The key reveals a replacement of equal size and date, as builds make them. */
    record Stamp(long size, FileTime modified, @Nullable Object key) {}

    private final List<Path> folders;
    private final String suffix;
    private final Consumer<String> problems;
    private final Set<Path> unreadable = new HashSet<>();
    private Map<Path, Stamp> lastSeen;
    private Map<Path, Stamp> settled;

    WatchedFiles(List<Path> folders, String suffix, Consumer<String> problems) {
        this.folders = folders.stream()
                .map(folder -> folder.toAbsolutePath().normalize())
                .distinct()
                .toList();
        this.suffix = suffix;
        this.problems = problems;
        lastSeen = look();
        settled = lastSeen;
    }

    /** Returns the files of a folder by name, without hidden ones, which editors and copying tools leave. */
    static List<Path> list(Path folder, String suffix) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> {
                        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
                        return name.endsWith(suffix) && !name.startsWith(".") && Files.isRegularFile(file);
                    })
                    .sorted()
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Returns the settled files, by folder and then by name. */
    Map<Path, Stamp> current() {
        return settled;
    }

    /** Looks again, and returns all settled files if they have changed. */
    Optional<Map<Path, Stamp>> poll() {
        Map<Path, Stamp> seen = look();
        Map<Path, Stamp> next = new LinkedHashMap<>();
        seen.forEach((file, stamp) -> {
            Stamp accepted = stamp.equals(lastSeen.get(file)) ? stamp : settled.get(file);
            if (accepted != null) {
                next.put(file, accepted);
            }
        });
        // A file that is deleted and written anew is briefly absent, and should count as changed only.
        settled.forEach((file, stamp) -> {
            if (lastSeen.containsKey(file)) {
                next.putIfAbsent(file, stamp);
            }
        });
        boolean changed = !next.equals(settled);
        lastSeen = seen;
        settled = next;
        return changed ? Optional.of(next) : Optional.empty();
    }

    private Map<Path, Stamp> look() {
        Map<Path, Stamp> seen = new LinkedHashMap<>();
        for (Path folder : folders) {
            try {
                for (Path file : list(folder, suffix)) {
                    stamp(file).ifPresent(stamp -> seen.put(file, stamp));
                }
                unreadable.remove(folder);
            } catch (IOException e) {
                if (unreadable.add(folder)) {
                    problems.accept(folder + ": cannot list its *" + suffix + " files: " + Diagnosis.of(e));
                }
            }
        }
        return seen;
    }

    private static Optional<Stamp> stamp(Path file) throws IOException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new Stamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }
}
