package io.nearpass.web.internal;

import io.nearpass.api.store.Intake;
import io.nearpass.views.rows.Json;
import io.nearpass.views.rows.StoreRows;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/**
 * A request that has found its route.
 *
 * @param variable the part of the path that stands where the route has braces
 */
record Request(HttpServletRequest http, String variable, Fields query) {
    static final int MOST_UPLOAD_BYTES = 64 << 20;

    private static final int MOST_JSON_BYTES = 1 << 20;
    private static final int LONGEST_NAME = 200;

    long id() {
        if (!variable.matches("\\d{1,18}")) {
            throw Refusal.missing("id");
        }
        return Long.parseLong(variable);
    }

    Fields json(String... known) throws IOException {
        return new Fields(Json.object(body(MOST_JSON_BYTES))).only(List.of(known));
    }

    /** Hands the file in the body, or in a form, to a store. Its name is only a label. */
    Reply upload(BiFunction<String, byte[], Intake> store, StoreRows rows) throws IOException {
        String name = query.text("name").orElse("upload");
        byte[] content;
        if (String.valueOf(http.getContentType()).toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            Part file = onlyPart();
            name = Objects.requireNonNullElse(file.getSubmittedFileName(), name);
            content = limited(file.getInputStream(), MOST_UPLOAD_BYTES);
        } else {
            content = body(MOST_UPLOAD_BYTES);
        }
        Intake intake = store.apply(
                name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("\\p{Cc}", " "), content);
        Map<String, Object> fields = rows.intakes().fields(intake);
        if (intake.refused()) {
            fields.put("key", "input.refused");
            fields.put("error", intake.errors().stream().findFirst().orElse("the file holds nothing to take in"));
            return Reply.json(fields).status(Reply.UNUSABLE);
        }
        return Reply.json(fields)
                .status(intake.added() > 0 ? HttpServletResponse.SC_CREATED : HttpServletResponse.SC_OK);
    }

    private Part onlyPart() {
        if (http.getContentLengthLong() > MOST_UPLOAD_BYTES) {
            throw tooLarge(MOST_UPLOAD_BYTES);
        }
        try {
            List<Part> parts = List.copyOf(http.getParts());
            if (parts.size() != 1) {
                throw new IllegalArgumentException("a form must hold one file; put several in a zip archive");
            }
            return parts.get(0);
        } catch (IOException | ServletException | IllegalStateException e) {
            throw new IllegalArgumentException("the form is damaged or too large", e);
        }
    }

    private byte[] body(int limit) throws IOException {
        if (http.getContentLengthLong() > limit) {
            throw tooLarge(limit);
        }
        return limited(http.getInputStream(), limit);
    }

    private static byte[] limited(InputStream in, int limit) throws IOException {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw tooLarge(limit);
        }
        return bytes;
    }

    private static Refusal tooLarge(int limit) {
        return new Refusal(
                HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                "input.limit",
                "over the limit of " + (limit >> 20) + " MiB in a request");
    }
}
