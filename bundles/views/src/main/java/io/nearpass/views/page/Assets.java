package io.nearpass.views.page;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** The scripts and styles of the event page. */
public final class Assets {
    /** The scripts, each after those that it imports. */
    static final List<String> SCRIPTS =
            List.of("dom.js", "format.js", "chart.js", "plots.js", "avoidance.js", "event.js");

    static final String STYLES = "nearpass.css";

    private Assets() {}

    /** Returns the text of a file, if it is one of them. */
    public static Optional<String> find(String name) {
        return Optional.of(name)
                .filter(wanted -> SCRIPTS.contains(wanted) || STYLES.equals(wanted))
                .map(Assets::text);
    }

    static String text(String name) {
        try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
