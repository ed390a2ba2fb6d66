package io.nearpass.store.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.Setting;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.store.ElementStore;
import io.nearpass.api.store.EventStore;
import io.nearpass.api.store.Intake;
import io.nearpass.formats.CdmReader;
import io.nearpass.formats.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Takes in the files of a folder. A file that has rested for a moment is read, which can be repeated without harm. Only
 * once it has rested for long is it taken as finished, and moved to {@code done} or to {@code rejected}.
 */
@Component(
        service = {},
        configurationPid = IntakeConfig.PID,
        immediate = true)
public final class Inbox {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final long MOST_BYTES = 256L << 20;
    private static final Pattern UNFINISHED = Pattern.compile("(?i)[.~].*|.*\\.(part|partial|filepart|tmp|crdownload)");

    private final IntakeConfig config;
    private final Database database;
    private final EventStore events;
    private final ElementStore elements;
    private final Routine routine;
    private final Map<Path, Sighting> seen = new HashMap<>();

    private record Sighting(long size, FileTime modified, Instant since, boolean tried) {}

    @Activate
    public Inbox(
            IntakeConfig config,
            @Reference Database database,
            @Reference EventStore events,
            @Reference ElementStore elements) {
        this.config = config;
        this.database = database;
        this.events = events;
        this.elements = elements;
        routine = new Routine("inbox", database);
        routine.repeat(this::scan, POLL.multipliedBy(4));
    }

    @Deactivate
    void stop() {
        routine.stop();
    }

    private Duration scan() {
        // A second server on the same store must leave the first one's files alone.
        database.read(sql -> true);
        Path folder =
                config.inbox_folder().isBlank() ? database.folder().resolve("inbox") : Path.of(config.inbox_folder());
        double patience = Setting.positive(IntakeConfig.PID, "inbox.patience.seconds", config.inbox_patience_seconds());
        List<String> failures = new ArrayList<>();
        try (Stream<Path> listed = Files.list(Files.createDirectories(folder))) {
            List<Path> entries = listed.filter(file ->
                            !UNFINISHED.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList();
            entries.stream()
                    .filter(entry -> Files.isDirectory(entry) && !entry.endsWith("done") && !entry.endsWith("rejected"))
                    .forEach(entry ->
                            failures.add("the folder " + entry + " is not read; move its files up, or zip it"));
            List<Path> files = entries.stream().filter(Files::isRegularFile).toList();
            seen.keySet().retainAll(new HashSet<>(files));
            files.forEach(file ->
                    visit(file, Duration.ofMillis((long) (1000 * patience))).ifPresent(failures::add));
        } catch (IOException e) {
            failures.add("cannot list " + folder + ": " + e);
        }
        if (!failures.isEmpty()) {
            throw new NearpassException("inbox.failed", failures.get(0));
        }
        return POLL;
    }

    /** Returns why a file stays where it is, if it should not. */
    private Optional<String> visit(Path file, Duration patience) {
        try {
            Sighting before = seen.get(file);
            if (before == null || !isUnchanged(file, before)) {
                seen.put(file, new Sighting(Files.size(file), Files.getLastModifiedTime(file), Instant.now(), false));
            } else if (before.since().plus(patience).isBefore(Instant.now())) {
                List<String> errors =
                        before.size() > MOST_BYTES ? List.of("over the limit of 256 MiB") : take(file, true);
                if (isUnchanged(file, before)) {
                    putAway(file, errors);
                }
            } else if (!before.tried() && before.size() <= MOST_BYTES) {
                take(file, false);
                seen.put(file, new Sighting(before.size(), before.modified(), before.since(), true));
            }
        } catch (NoSuchFileException e) {
            seen.remove(file);
        } catch (IOException e) {
            return Optional.of("cannot take " + file + ": " + e);
        }
        return Optional.empty();
    }

    private static boolean isUnchanged(Path file, Sighting before) throws IOException {
        return Files.size(file) == before.size()
                && Files.getLastModifiedTime(file).equals(before.modified());
    }

    /** Returns the errors. Of a file that may yet grow, only messages that are surely whole are taken. */
    private List<String> take(Path file, boolean finished) throws IOException {
        String name = file.getFileName().toString();
        byte[] content = Files.readAllBytes(file);
        if (!finished) {
            return isWhole(Source.of(name, content)) ? events.add(name, content).errors() : List.of();
        }
        // An archive may hold both kinds. A reader's complaint about a file of the other kind is no error.
        List<Intake> both = List.of(events.add(name, content), elements.add(name, content));
        boolean useless = both.stream().allMatch(Intake::refused);
        return both.stream()
                .flatMap(intake -> intake.errors().stream()
                        .filter(error -> useless || !intake.refused() || !error.startsWith(name + ": ")))
                .toList();
    }

    private boolean isWhole(Source source) {
        Tally<ConjunctionMessage> whole = new Tally<>(
                1,
                one -> one.get(0)
                                .secondary()
                                .covariance()
                                .filter(Covariance::hasVelocity)
                                .isPresent()
                        ? 1
                        : 0);
        new CdmReader(database.data()).read(source, whole);
        Intake found = whole.finish(List.of());
        return found.errors().isEmpty() && found.duplicates() == 0;
    }

    private static void putAway(Path file, List<String> errors) throws IOException {
        Path folder = Files.createDirectories(file.resolveSibling(errors.isEmpty() ? "done" : "rejected"));
        Path target = folder.resolve(file.getFileName());
        for (int copy = 2; Files.exists(target); copy++) {
            target = folder.resolve(copy + "-" + file.getFileName());
        }
        if (!errors.isEmpty()) {
            Files.write(target.resolveSibling(target.getFileName() + ".reason.txt"), errors);
        }
        Files.move(file, target);
    }
}
