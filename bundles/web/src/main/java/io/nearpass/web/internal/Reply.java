package io.nearpass.web.internal;

import io.nearpass.api.store.Page;
import io.nearpass.api.store.PageRequest;
import io.nearpass.views.rows.Json;
import io.nearpass.views.rows.Layout;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** An answer, whole. */
final class Reply {
    static final int UNUSABLE = 422;

    private static final Map<String, String> ALWAYS = Map.of(
            "Content-Security-Policy",
                    "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "same-origin",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Cache-Control", "no-store");

    private final Map<String, String> headers = new HashMap<>(ALWAYS);
    private final byte[] body;
    private int status = HttpServletResponse.SC_OK;

    private Reply(byte[] body) {
        this.body = body;
    }

    static Reply empty() {
        return new Reply(new byte[0]).status(HttpServletResponse.SC_NO_CONTENT);
    }

    static Reply of(String type, byte[] body) {
        return new Reply(body).header("Content-Type", type);
    }

    static Reply json(Object value) {
        return of("application/json", (Json.text(value) + "\n").getBytes(StandardCharsets.US_ASCII));
    }

    /** Returns a file to save, under a name that holds nothing of a user's. */
    static Reply download(String name, byte[] body) {
        return of("application/octet-stream", body)
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }

    static <R> Reply page(Layout<R> layout, Page<R> page, PageRequest slice) {
        return json(new TreeMap<>(Map.of(
                "items",
                layout.fieldsOfEach(page.items()),
                "total",
                page.total(),
                "offset",
                slice.offset(),
                "limit",
                slice.limit())));
    }

    static Reply error(int status, String key, String message) {
        Reply reply = json(new TreeMap<>(Map.of("key", key, "error", message))).status(status);
        return status == HttpServletResponse.SC_UNAUTHORIZED ? reply.header("WWW-Authenticate", "Bearer") : reply;
    }

    Reply status(int code) {
        status = code;
        return this;
    }

    Reply header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    void send(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        headers.forEach(response::setHeader);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }
}
