package io.nearpass.web.internal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The routes of the API. */
final class Router {
    static final String API = "/api/v1";

    /** Answers a request. */
    @FunctionalInterface
    interface Handler {
        Reply handle(Request request) throws IOException;
    }

    private record Route(String name, String method, Pattern path, Handler handler, List<String> parameters) {}

    private final List<Route> routes = new ArrayList<>();

    /** Adds a route such as {@code GET /events/{id}}, with at most one variable, and the parameters of its query. */
    void add(String route, Handler handler, String... parameters) {
        String[] parts = route.split(" ", 2);
        routes.add(new Route(
                route,
                parts[0],
                Pattern.compile(API + parts[1].replaceFirst("\\{\\w+}", "([^/]+)")),
                handler,
                List.of(parameters)));
    }

    List<String> routes() {
        return routes.stream().map(Route::name).toList();
    }

    /** Returns a handler of which only so many run at once, since each takes much memory or a whole core. */
    static UnaryOperator<Handler> atMost(int running) {
        Semaphore turns = new Semaphore(running, true);
        return handler -> request -> {
            if (turns.getQueueLength() >= 32) {
                throw new Refusal(429, "http.busy", "too many such requests wait; try again shortly");
            }
            turns.acquireUninterruptibly();
            try {
                return handler.handle(request);
            } finally {
                turns.release();
            }
        };
    }

    Reply answer(HttpServletRequest http, String method, String path) throws IOException {
        List<String> others = new ArrayList<>();
        for (Route route : routes) {
            Matcher match = route.path().matcher(path);
            if (match.matches() && route.method().equals(method)) {
                return route.handler()
                        .handle(new Request(
                                http,
                                match.group(match.groupCount()),
                                Fields.ofQuery(http.getQueryString()).only(route.parameters())));
            } else if (match.matches()) {
                others.add(route.method());
            }
        }
        if (others.isEmpty()) {
            throw Refusal.missing("route; see " + API + "/openapi.json");
        }
        return Reply.error(
                        HttpServletResponse.SC_METHOD_NOT_ALLOWED,
                        "http.method",
                        "this route takes " + String.join(" and ", others))
                .header("Allow", String.join(", ", others));
    }
}
