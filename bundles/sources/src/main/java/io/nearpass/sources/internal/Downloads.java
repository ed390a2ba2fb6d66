package io.nearpass.sources.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.Setting;
import io.nearpass.api.source.Download;
import io.nearpass.api.source.DownloadService;
import io.nearpass.api.source.Feed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.Designate;

/** Decides whether a service may be asked, asks it, and remembers the outcome. */
@Component(configurationPid = SourcesConfig.PID)
@Designate(ocd = SourcesConfig.class)
public final class Downloads implements DownloadService {
    private static final Duration FIRST_PAUSE = Duration.ofMinutes(1);

    /** Space-Track allows under 30 requests a minute and 300 an hour, and once allowed 20. A download is two. */
    private static final Map<Duration, Integer> MOST_DOWNLOADS =
            Map.of(Duration.ofMinutes(1), 9, Duration.ofHours(1), 140);

    private static final String RECENT = "space-track.recent";

    private final SourcesConfig config;
    private final Map<String, String> environment;
    private final Supplier<Instant> clock;

    @Activate
    public Downloads(SourcesConfig config) {
        this(config, System.getenv(), Instant::now);
    }

    Downloads(SourcesConfig config, Map<String, String> environment, Supplier<Instant> clock) {
        this.config = config;
        this.environment = environment;
        this.clock = clock;
    }

    @Override
    public synchronized Download fetch(Feed feed) {
        Path folder = config.cache_folder().isBlank()
                ? Path.of(
                        environment.getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache"),
                        "nearpass")
                : Path.of(config.cache_folder());
        try (Cache cache = new Cache(folder)) {
            return fetch(feed, cache, clock.get().truncatedTo(ChronoUnit.SECONDS));
        } catch (IOException | DateTimeParseException e) {
            throw new NearpassException("source.cache", "cannot use the cache in " + folder + ": " + e.getMessage(), e);
        }
    }

    private Download fetch(Feed feed, Cache cache, Instant now) throws IOException {
        Duration interval = feed.kind() == Feed.Kind.CELESTRAK ? CelesTrak.INTERVAL : SpaceTrack.interval(feed);
        Optional<Instant> fetched = cache.fetched(feed);
        if (fetched.isPresent() && now.isBefore(fetched.get().plus(interval))) {
            return new Download(cache.file(feed), fetched.get(), fetched.get().plus(interval), true);
        }
        Optional<Instant> hold = cache.time(feed + ".hold").filter(now::isBefore);
        if (hold.isPresent()) {
            throw new NearpassException("source.held", cache.text(feed + ".reason"));
        }
        try {
            cache.store(feed, request(feed, cache, now), now);
            return new Download(cache.file(feed), now, now.plus(interval), false);
        } catch (Failure failure) {
            throw remembered(failure, feed, cache, now, interval);
        }
    }

    private String request(Feed feed, Cache cache, Instant now) throws Failure, IOException {
        double timeout = Setting.positive(SourcesConfig.PID, "timeout.seconds", config.timeout_seconds());
        Http http = new Http(Duration.ofMillis((long) Math.ceil(1000 * Math.min(timeout, 3600))));
        if (feed.kind() == Feed.Kind.CELESTRAK) {
            return new CelesTrak(base(config.celestrak_url()), http).fetch(feed);
        }
        SpaceTrack service = new SpaceTrack(
                base(config.spacetrack_url()), http, Credentials.find(environment, config.credentials_file()));
        count(cache, now);
        Optional<Instant> since = cache.fetched(feed).filter(time -> feed.kind() == Feed.Kind.SPACE_TRACK_HISTORY);
        String data = service.fetch(feed, since);
        return since.isPresent() ? joined(Files.readString(cache.file(feed)), data) : data;
    }

    /** Adds new rows to a table. A header comes once if it is the same; if not, the old rows no longer fit. */
    private static String joined(String old, String more) throws Failure {
        if (Stream.of(old, more)
                        .flatMap(table -> table.lines().limit(1))
                        .distinct()
                        .count()
                > 1) {
            throw new Failure(
                    Failure.Kind.REFUSED, "the columns have changed; move the cached history away to start anew");
        }
        return Stream.concat(old.lines(), more.lines())
                .distinct()
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    private static void count(Cache cache, Instant now) throws Failure, IOException {
        List<Instant> recent = cache.times(RECENT);
        for (Map.Entry<Duration, Integer> limit : MOST_DOWNLOADS.entrySet()) {
            List<Instant> within =
                    recent.stream().filter(now.minus(limit.getKey())::isBefore).toList();
            if (within.size() >= limit.getValue()) {
                throw new Failure(
                        Failure.Kind.LOCAL,
                        "Space-Track's rate limit allows no request before "
                                + within.get(0).plus(limit.getKey()));
            }
        }
        cache.put(Map.of(
                RECENT,
                Stream.concat(recent.stream().filter(now.minusSeconds(3600)::isBefore), Stream.of(now))
                        .map(Instant::toString)
                        .collect(Collectors.joining(" "))));
    }

    private static NearpassException remembered(Failure failure, Feed feed, Cache cache, Instant now, Duration interval)
            throws IOException {
        boolean refused = failure.kind() == Failure.Kind.REFUSED || failure.kind() == Failure.Kind.LOGIN;
        String key = refused ? REFUSED : "source.failed";
        String reason = feed + ": " + failure.getMessage();
        if (failure.kind() == Failure.Kind.LOCAL || failure.kind() == Failure.Kind.LOGIN) {
            return new NearpassException(key, reason);
        }
        Duration doubled = cache.time(feed + ".failed")
                .flatMap(last -> cache.time(feed + ".hold")
                        .map(hold -> Duration.between(last, hold).multipliedBy(2)))
                .orElse(FIRST_PAUSE);
        Instant hold = now.plus(
                failure.kind() == Failure.Kind.PASSING ? Collections.min(List.of(doubled, interval)) : interval);
        reason += "; it is not asked again before " + hold
                + cache.fetched(feed)
                        .map(time -> ", and the data of " + time + " are in " + cache.file(feed))
                        .orElse("");
        cache.put(Map.of(feed + ".failed", now, feed + ".hold", hold, feed + ".reason", reason));
        return new NearpassException(key, reason);
    }

    private static String base(String url) {
        return url.strip().replaceFirst("/+$", "");
    }
}
