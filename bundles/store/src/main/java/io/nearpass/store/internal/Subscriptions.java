package io.nearpass.store.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.source.Download;
import io.nearpass.api.source.DownloadService;
import io.nearpass.api.source.Feed;
import io.nearpass.api.store.ElementStore;
import io.nearpass.api.store.EventStore;
import io.nearpass.api.store.Intake;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Fetches the configured feeds into the store, each as often as its service allows. */
@Component(
        service = {},
        configurationPid = IntakeConfig.PID,
        immediate = true)
public final class Subscriptions {
    private static final Duration RETRY = Duration.ofMinutes(1);

    /** Services ask not to be called by everybody at the same minute. */
    private static final int JITTER_SECONDS = 300;

    private final DownloadService downloads;
    private final EventStore events;
    private final ElementStore elements;
    private final Database database;
    private final List<Routine> routines = new ArrayList<>();

    /**
     * What each service has refused, by its name. It is not asked again until a person restarts or reconfigures this.
     */
    private final Map<String, NearpassException> refusals = new ConcurrentHashMap<>();

    @Activate
    public Subscriptions(
            IntakeConfig config,
            @Reference Database database,
            @Reference DownloadService downloads,
            @Reference EventStore events,
            @Reference ElementStore elements) {
        this.database = database;
        this.downloads = downloads;
        this.events = events;
        this.elements = elements;
        Stream.of(config.feeds().split(",", -1))
                .map(String::strip)
                .filter(words -> !words.isEmpty())
                .distinct()
                .forEach(words -> {
                    Routine routine = new Routine(words, database);
                    routines.add(routine);
                    routine.repeat(() -> fetch(words), RETRY);
                });
    }

    @Deactivate
    void stop() {
        routines.forEach(Routine::stop);
    }

    /** One at a time, so that a refusal stops the very next request. */
    private synchronized Duration fetch(String words) {
        database.read(sql -> true);
        Feed feed = parse(words);
        String service = feed.toString().split(" ", -1)[0];
        if (refusals.containsKey(service)) {
            throw refusals.get(service);
        }
        try {
            Download download = downloads.fetch(feed);
            store(feed, Files.readAllBytes(download.file()));
            return Duration.between(Instant.now(), download.next())
                    .plusSeconds(ThreadLocalRandom.current().nextInt(1, JITTER_SECONDS));
        } catch (NearpassException e) {
            if (e.key().equals(DownloadService.REFUSED)) {
                refusals.put(
                        service,
                        new NearpassException(
                                e.key(), "stopped until a restart or a new configuration: " + e.getMessage()));
            }
            throw refusals.getOrDefault(service, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Feed parse(String words) {
        try {
            return Feed.parse(words);
        } catch (IllegalArgumentException e) {
            throw new NearpassException("config.invalid", String.valueOf(e.getMessage()), e);
        }
    }

    private void store(Feed feed, byte[] content) {
        if (content.length > 0) {
            Intake intake = feed.kind() == Feed.Kind.SPACE_TRACK_CDMS
                    ? events.add(feed.toString(), content)
                    : elements.add(feed.toString(), content);
            if (intake.errors().isEmpty()) {
                database.problems().remove(feed + " data");
            } else {
                database.problems()
                        .put(
                                feed + " data",
                                "some items were refused; the first: "
                                        + intake.errors().get(0));
            }
        }
    }
}
