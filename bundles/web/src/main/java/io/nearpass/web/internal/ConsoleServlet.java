package io.nearpass.web.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.store.EventStore;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;

/** Sends each request through the guard to a page or a route, and turns failures into answers. */
final class ConsoleServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private final transient Guard guard;
    private final transient Router router;
    private final transient EventStore store;

    ConsoleServlet(Guard guard, Router router, EventStore store) {
        this.guard = guard;
        this.router = router;
        this.store = store;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Reply reply;
        try {
            reply = answer(request);
        } catch (NearpassException e) {
            reply = Reply.error(Refusal.statusOf(e), e.key(), e.toFinding().message());
        } catch (IllegalArgumentException e) {
            reply = Reply.error(HttpServletResponse.SC_BAD_REQUEST, "http.request", String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            reply = Reply.error(HttpServletResponse.SC_SERVICE_UNAVAILABLE, "http.stopping", "the server is stopping");
        } catch (IOException e) {
            reply = Reply.error(HttpServletResponse.SC_BAD_REQUEST, "http.request", "the request was cut off");
        } catch (RuntimeException | OutOfMemoryError e) {
            log("a request failed", e);
            reply = Reply.error(HttpServletResponse.SC_INTERNAL_SERVER_ERROR, "http.failed", e.toString());
        }
        reply.send(response);
    }

    private Reply answer(HttpServletRequest request) throws IOException {
        guard.checkPlace(request);
        String path = Objects.requireNonNullElse(
                request.getPathInfo(), request.getRequestURI().endsWith("/") ? "/" : "");
        String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
        if (method.equals("GET") && !path.startsWith("/api/")) {
            return switch (path) {
                case "" ->
                    Reply.empty()
                            .status(HttpServletResponse.SC_FOUND)
                            .header("Location", request.getContextPath() + "/");
                case "/" -> Pages.file("index.html");
                case "/health" -> health(guard.knows(request));
                default -> Pages.file(path.substring(1));
            };
        }
        guard.checkRight(request);
        return router.answer(request, method, path);
    }

    /** Anybody may learn the status, but the reasons name folders and feeds. */
    private Reply health(boolean withReasons) {
        List<Finding> problems = store.health();
        boolean down = problems.stream().anyMatch(problem -> problem.severity() == Finding.Severity.INVALID);
        String status = problems.isEmpty() ? "ok" : "degraded";
        return Reply.json(new TreeMap<>(Map.of(
                        "status",
                        down ? "down" : status,
                        "problems",
                        problems.stream()
                                .filter(problem -> withReasons)
                                .map(Finding::message)
                                .toList())))
                .status(down ? HttpServletResponse.SC_SERVICE_UNAVAILABLE : HttpServletResponse.SC_OK);
    }
}
