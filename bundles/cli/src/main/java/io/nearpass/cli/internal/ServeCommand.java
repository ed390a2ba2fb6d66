package io.nearpass.cli.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.store.EventStore;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.cm.ConfigurationAdmin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Run the operator's console and the REST API until interrupted.",
        sortOptions = false,
        footer = "%nExample:%n  nearpass serve --port 8080 --data conjunctions")
final class ServeCommand implements Action {
    static final String NAME = "serve";

    private static final String STORE = "io.nearpass.store";
    private static final int SOUND_TOKEN_LENGTH = 16;
    private static final Duration START_LIMIT = Duration.ofSeconds(60);

    @Option(names = "--port", paramLabel = "N", description = "Default: 8080. With 0, any free one.")
    private int port = 8080;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Folder of the store and its inbox. Default: data, beside etc and deploy.")
    private @Nullable String data;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Default: 127.0.0.1. Any but loopback needs NEARPASS_TOKEN.")
    private String host = "127.0.0.1";

    @Override
    public void run(Session session) {
        Settings settings = new Settings(session.service(ConfigurationAdmin.class));
        InetAddress address = address();
        checkToken(
                session,
                address,
                Optional.ofNullable(System.getenv("NEARPASS_TOKEN"))
                        .filter(token -> !token.isBlank())
                        .or(() -> settings.get("io.nearpass.web", "token"))
                        .orElse(""));
        checkPort(address);
        try {
            EventStore store = open(session, settings);
            settings.put(
                    "org.apache.felix.http",
                    Map.of(
                            "org.apache.felix.http.enable",
                            true,
                            "org.apache.felix.http.host",
                            address.getHostAddress(),
                            "org.osgi.service.http.port",
                            port == 0 ? "*" : Integer.toString(port),
                            "org.apache.felix.http.jetty.sendServerHeader",
                            false));
            String url = await(() -> session.services().httpEndpoint(), "cannot listen on " + host + ", port " + port);
            session.terminal().print("Nearpass is at " + url);
            watch(session, store);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private InetAddress address() {
        if (port < 0 || port > 65_535) {
            throw new UsageException("--port takes a number from 0 to 65535");
        }
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new UsageException("--host takes an address of this machine, not '" + host + "'");
        }
    }

    private void checkToken(Session session, InetAddress address, String token) {
        if (token.isBlank() && !address.isLoopbackAddress()) {
            throw new UsageException("other machines can reach " + host + ", so it needs a token: set NEARPASS_TOKEN");
        }
        if (!token.isBlank() && token.strip().length() < SOUND_TOKEN_LENGTH) {
            session.terminal().report("warning: a token of under " + SOUND_TOKEN_LENGTH + " characters can be guessed");
        }
    }

    /** The HTTP service would only log its failure. */
    private void checkPort(InetAddress address) {
        try {
            new ServerSocket(port, 1, address).close();
        } catch (IOException e) {
            throw new NearpassException(
                    "serve.port", "cannot listen on " + host + ", port " + port + ": " + e.getMessage(), e);
        }
    }

    private EventStore open(Session session, Settings settings) throws InterruptedException {
        Optional<String> configured = settings.get(STORE, "folder");
        if (data != null && configured.isPresent()) {
            throw new UsageException("give --data, or folder in " + STORE + ".cfg, not both");
        }
        if (configured.isEmpty()) {
            Path folder = data != null
                    ? session.terminal().path(data)
                    : Path.of(System.getProperty("nearpass.home", ""), "data");
            settings.put(STORE, Map.of("folder", folder.toAbsolutePath().toString()));
        }
        EventStore store = await(() -> session.find(EventStore.class), "no installed bundle offers the store");
        for (Finding problem : store.health()) {
            // With a full disk, what is stored can still be read.
            if (problem.key().equals(EventStore.UNAVAILABLE)) {
                throw new NearpassException(problem.key(), problem.message());
            }
        }
        return store;
    }

    private static <T> T await(Supplier<Optional<T>> wanted, String failure) throws InterruptedException {
        for (Instant limit = Instant.now().plus(START_LIMIT); Instant.now().isBefore(limit); Thread.sleep(20)) {
            Optional<T> found = wanted.get();
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new NearpassException("serve.start", failure);
    }

    /** Tells of each problem once. The store is looked up anew, since a new configuration replaces it. */
    private static void watch(Session session, EventStore first) throws InterruptedException {
        List<Finding> told = List.of();
        for (EventStore store = first; ; store = session.find(EventStore.class).orElse(store)) {
            List<Finding> problems = new ArrayList<>(store.health());
            problems.stream()
                    .filter(Predicate.not(told::contains))
                    .forEach(problem -> session.terminal().report(problem.message()));
            told = problems;
            Thread.sleep(1000);
        }
    }
}
