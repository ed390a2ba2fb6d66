package io.nearpass.benchmarks;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** {@code nearpass serve} in a process of its own, with 100,000 messages that each are an event. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 1, time = 20)
@Timeout(time = 30, timeUnit = TimeUnit.MINUTES)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ServerBenchmark {
    private static final int MESSAGES = 100_000;
    private static final int IN_A_FILE = 2000;
    private static final List<String> LISTS = List.of(
            "events",
            "events?level=red&period=upcoming",
            "events?search=4321",
            "events?offset=90000",
            "events?period=past");

    private final HttpClient client = HttpClient.newHttpClient();
    private final SplittableRandom random = new SplittableRandom(1);
    private Optional<Process> server = Optional.empty();
    private String api = "";
    private String example = "";
    private String screening = "";
    private int turn;

    /** Called by JMH. */
    public ServerBenchmark() {}

    /** Fills the store, unless an earlier run has. */
    @Setup
    public void start(BenchmarkParams params) throws IOException, InterruptedException {
        Path checkout = Installation.checkout();
        ProcessBuilder command = new ProcessBuilder(
                checkout.resolve("features/standalone/target/nearpass/bin/nearpass")
                        .toString(),
                "serve",
                "--port",
                "0",
                "--data",
                checkout.resolve("benchmarks/target/store").toString());
        command.environment().put("JAVA_OPTS", "-Xmx1g");
        server = Optional.of(
                command.redirectError(ProcessBuilder.Redirect.INHERIT).start());
        api = String.valueOf(server.get().inputReader().readLine()).replaceFirst(".* ", "") + "api/v1/";
        example = Files.readString(checkout.resolve("examples/messages/crossing.cdm"));
        for (int next = Integer.parseInt(field("total", call("GET", "events", "")));
                next < MESSAGES;
                next += IN_A_FILE) {
            call(
                    "POST",
                    "messages",
                    IntStream.range(next, next + IN_A_FILE)
                            .mapToObj(this::message)
                            .collect(Collectors.joining()));
        }
        if (Cases.variant(params).equals("pagesWhileScreening")) {
            call(
                    "POST",
                    "element-sets",
                    Files.readString(Installation.data().resolve("catalog/spacetrack-2024-09-17.tle")));
            screening = "jobs/" + field("id", call("POST", "screenings", "{\"start\":\"2024-09-17\",\"hours\":168}"));
        }
    }

    /** Fails if the screening ended before the measurement did. */
    @TearDown
    public void stop() throws IOException, InterruptedException {
        try {
            if (!screening.isEmpty() && !call("POST", screening + "/cancel", "").contains("\"running\"")) {
                throw new IllegalStateException("the screening was not running");
            }
        } finally {
            server.ifPresent(Process::destroy);
            server.ifPresent(process -> process.onExit().join());
        }
    }

    /** A message arrives before each request, so that no answer comes from the database's cache. */
    @Setup(Level.Invocation)
    public void change() throws IOException, InterruptedException {
        call("POST", "messages", message(MESSAGES + random.nextInt(100)));
    }

    /** The event list: plain, filtered, searched, and far from its first page. */
    @Benchmark
    public String list() throws IOException, InterruptedException {
        return call("GET", LISTS.get(turn++ % LISTS.size()), "");
    }

    /** The list, an event, its explanation and the jobs in turn, while the catalogue is screened all against all. */
    @Benchmark
    public String pagesWhileScreening() throws IOException, InterruptedException {
        return call(
                "GET",
                List.of("events", "events/1", "events/1/explanation", "jobs").get(turn++ % 4),
                "");
    }

    /** Its TCA lies within a year of now, and its radius makes it red, yellow or green. */
    private String message(int id) {
        return example.replace("90002", Integer.toString(100_000 + id))
                .replace(
                        "2026-03-02",
                        LocalDate.now(ZoneOffset.UTC)
                                .plusDays(random.nextInt(-330, 35))
                                .toString())
                .replace("HBR = 17", "HBR = " + Math.pow(10, random.nextDouble(-2, 0.5)));
    }

    private String call(String method, String path, String body) throws IOException, InterruptedException {
        HttpResponse<String> answer = client.send(
                HttpRequest.newBuilder(URI.create(api + path))
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() >= HttpURLConnection.HTTP_BAD_REQUEST) {
            throw new IllegalStateException(answer.body());
        }
        return answer.body();
    }

    private static String field(String name, String json) {
        return Pattern.compile("\"" + name + "\":(\\d+)")
                .matcher(json)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    static List<Figure> figures(Scores scores) {
        return List.of(
                Figure.of("event list, 95th percentile, ms", scores.percentile(ServerBenchmark.class, "list", 95))
                        .atMost(200),
                Figure.of(
                                "pages during a screening, 95th percentile, ms",
                                scores.percentile(ServerBenchmark.class, "pagesWhileScreening", 95))
                        .atMost(1000));
    }
}
