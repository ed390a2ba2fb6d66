package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Eventually;
import io.nearpass.it.support.Examples;
import io.nearpass.it.support.Server;
import io.nearpass.it.support.Shell;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Servers that cannot start, are killed, or lose their disk. */
@DisabledOnOs(OS.WINDOWS)
class ServerFailuresTest {
    private static final String TOKEN = "a-token-of-the-test";

    @TempDir
    private Path home;

    @Test
    void saysWhyItDoesNotStartAndAsksForItsToken() throws Exception {
        Shell shell = new Shell(home).with("NEARPASS_TOKEN", "");
        assertThat(shell.run("serve --host 0.0.0.0 --port 0"))
                .isEqualTo(new Shell.Result(
                        2,
                        "",
                        "nearpass: other machines can reach 0.0.0.0, so it needs a token: set NEARPASS_TOKEN\n"));
        try (Server server = Server.start(shell.with("NEARPASS_TOKEN", TOKEN))) {
            assertThat(shell.run("serve --port 0"))
                    .isEqualTo(new Shell.Result(
                            1,
                            "",
                            "nearpass: cannot use the store in " + home.resolve("data")
                                    + ": another server uses it\n"));
            Shell.Result taken =
                    shell.run("serve --data other --port " + server.root().getPort());
            assertThat(taken.code()).isOne();
            assertThat(taken.err()).contains("port " + server.root().getPort(), "in use");

            assertThat(server.get("events").status()).isEqualTo(401);
            assertThat(server.call("GET events", "", "Authorization", "Bearer " + TOKEN + "x")
                            .status())
                    .isEqualTo(401);
            assertThat(server.call("GET events", "", "Authorization", "Bearer " + TOKEN)
                            .status())
                    .isEqualTo(200);
            assertThat(server.get("/health").json()).containsEntry("status", "ok");

            server.job().process().destroy();
            assertThat(server.job().finish().err()).isEmpty();
        }
    }

    /** A limit on the size of files stands in for the disk. */
    @Tag("slow")
    @Test
    void aFullDiskIsNamedAndCostsNothingThatWasAcknowledged() throws Exception {
        Shell shell = new Shell(home);
        int taken = 0;
        try (Server server = new Server(shell.start(
                Path.of("sh"), "-c", "ulimit -f 4000; exec \"$0\" serve --port 0", Distribution.LAUNCHER.toString()))) {
            Server.Answer answer = server.call("POST messages", Examples.message(1));
            while (answer.status() == 201) {
                answer = server.call("POST messages", Examples.message(++taken + 1));
            }
            assertThat(answer.status()).as(answer.text()).isEqualTo(507);
            assertThat(answer.text()).contains("disk", "is full");
        }
        try (Server server = Server.start(shell)) {
            assertThat((Double) server.get("events").json().get("total"))
                    .isPositive()
                    .isBetween((double) taken, taken + 1.0);
        }
    }

    @Tag("slow")
    @Test
    void twentyKillsDuringIntakeLoseNoAcknowledgedMessage() throws Exception {
        Shell shell = new Shell(home);
        Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
        AtomicInteger next = new AtomicInteger();
        SplittableRandom random = new SplittableRandom(1);
        ExecutorService senders = Executors.newFixedThreadPool(3);
        for (int kill = 0; kill < 20; kill++) {
            List<Future<?>> running = new ArrayList<>();
            try (Server server = Server.start(shell)) {
                int before = acknowledged.size();
                for (int size : new int[] {1, 1, 10}) {
                    running.add(senders.submit(() -> sendUntilKilled(server, size, next, acknowledged)));
                }
                Eventually.holds(() -> assertThat(acknowledged).hasSizeGreaterThan(before));
                Thread.sleep(random.nextInt(1200));
            }
            for (Future<?> sender : running) {
                sender.get();
            }
        }
        senders.shutdown();
        try (Server server = Server.start(shell)) {
            Set<Integer> stored = new HashSet<>();
            for (int offset = 0; offset < next.get(); offset += 1000) {
                server.get("events?limit=1000&offset=" + offset)
                        .items()
                        .forEach(event -> stored.add(((Double) event.get("secondary_id")).intValue()));
            }
            assertThat(stored.containsAll(acknowledged))
                    .as("all %d are stored", acknowledged.size())
                    .isTrue();
            assertThat(server.get("/health").json()).containsEntry("status", "ok");
        }
    }

    private static int sendUntilKilled(Server server, int size, AtomicInteger next, Set<Integer> acknowledged)
            throws InterruptedException {
        for (int sent = 0; ; sent++) {
            List<Integer> ids =
                    Stream.generate(next::incrementAndGet).limit(size).toList();
            try {
                server.add(ids.stream().map(Examples::message).collect(Collectors.joining()));
            } catch (IOException e) {
                return sent;
            }
            acknowledged.addAll(ids);
        }
    }
}
