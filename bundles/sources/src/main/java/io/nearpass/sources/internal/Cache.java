package io.nearpass.sources.internal;

import io.nearpass.api.source.Feed;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** The downloads and what is known of earlier requests. It is locked against other processes while open. */
final class Cache implements AutoCloseable {
    private final Path folder;
    private final FileChannel lock;
    private final Properties facts = new Properties();

    Cache(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            lock.lock();
            if (Files.exists(folder.resolve("requests"))) {
                facts.load(new StringReader(Files.readString(folder.resolve("requests"))));
            }
        } catch (IOException | IllegalArgumentException e) {
            lock.close();
            throw new IOException(e.getMessage(), e);
        }
    }

    Path file(Feed feed) {
        return folder.resolve(
                feed.toString().replace(' ', '-') + (feed.kind() == Feed.Kind.SPACE_TRACK_CDMS ? ".json" : ".csv"));
    }

    /** Returns when a feed's file was downloaded, if there is one. */
    Optional<Instant> fetched(Feed feed) {
        return time(feed + ".fetched").filter(time -> Files.exists(file(feed)));
    }

    void store(Feed feed, String data, Instant now) throws IOException {
        replace(file(feed), data);
        facts.keySet().removeIf(key -> key.toString().startsWith(feed + "."));
        put(Map.of(feed + ".fetched", now));
    }

    String text(String key) {
        return facts.getProperty(key, "");
    }

    Optional<Instant> time(String key) {
        return times(key).stream().findFirst();
    }

    List<Instant> times(String key) {
        return Stream.of(text(key).split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(Instant::parse)
                .toList();
    }

    void put(Map<String, ?> changes) throws IOException {
        changes.forEach((key, value) -> facts.setProperty(key, value.toString()));
        StringWriter text = new StringWriter();
        facts.store(text, "When each feed was asked for");
        replace(folder.resolve("requests"), text.toString());
    }

    private void replace(Path file, String content) throws IOException {
        Files.move(Files.writeString(folder.resolve("draft"), content), file, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
