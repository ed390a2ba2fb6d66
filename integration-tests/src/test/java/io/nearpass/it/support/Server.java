package io.nearpass.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.views.rows.Json;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A running {@code nearpass serve} on a free port of loopback, and calls of its API. */
public final class Server implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Shell.Job job;
    private final URI root;

    /** An answer. In its JSON, numbers are doubles and nulls are left out. */
    public record Answer(int status, HttpHeaders headers, byte[] body) {
        public String text() {
            return new String(body, StandardCharsets.UTF_8);
        }

        public Map<String, Object> json() {
            return Json.object(body);
        }

        @SuppressWarnings("unchecked")
        public List<Map<String, Object>> list(String field) {
            return (List<Map<String, Object>>) json().get(field);
        }

        public List<Map<String, Object>> items() {
            return list("items");
        }
    }

    /** Waits until a started server listens. */
    public Server(Shell.Job job) throws Exception {
        this.job = job;
        try {
            Eventually.holds(() -> assertThat(Files.readString(job.out()))
                    .as(Files.readString(job.err()))
                    .endsWith("/\n"));
        } catch (AssertionError e) {
            job.process().destroyForcibly();
            throw e;
        }
        root = URI.create(Files.readString(job.out()).strip().replaceFirst(".* ", ""));
    }

    /** Starts one whose store is {@code data} in the shell's folder. */
    public static Server start(Shell shell) throws Exception {
        return new Server(shell.start(Distribution.LAUNCHER, "serve", "--port", "0"));
    }

    public URI root() {
        return root;
    }

    public Shell.Job job() {
        return job;
    }

    public Answer get(String path) throws IOException, InterruptedException {
        return call("GET " + path, "");
    }

    /** Takes a method and a path, which lies below the API's unless it begins with a slash. */
    public Answer call(String route, String body, String... headers) throws IOException, InterruptedException {
        return call(route, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    public Answer call(String route, byte[] body, String... headers) throws IOException, InterruptedException {
        String[] parts = route.split(" ");
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        root.resolve("api/v1/").resolve(parts[1]))
                .timeout(Duration.ofMinutes(2))
                .method(parts[0], HttpRequest.BodyPublishers.ofByteArray(body));
        HttpResponse<byte[]> response = CLIENT.send(
                (headers.length > 0 ? request.headers(headers) : request).build(),
                HttpResponse.BodyHandlers.ofByteArray());
        return new Answer(response.statusCode(), response.headers(), response.body());
    }

    /** Sends a request's head as it is, which no client would, and returns the status. */
    public int status(String... lines) throws IOException {
        try (Socket socket = new Socket(root.getHost(), root.getPort())) {
            socket.getOutputStream()
                    .write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
            return Integer.parseInt(
                    new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9));
        }
    }

    /** Uploads messages that must be taken, and returns the path of the first one's event. */
    public String add(String messages) throws IOException, InterruptedException {
        Answer answer = call("POST messages", messages);
        assertThat(answer.status()).as(answer.text()).isIn(200, 201);
        return "events/" + ((Double) ((List<?>) answer.json().get("events")).get(0)).longValue();
    }

    /** Ends it with SIGKILL. */
    @Override
    public void close() {
        job.process().destroyForcibly().onExit().join();
    }
}
