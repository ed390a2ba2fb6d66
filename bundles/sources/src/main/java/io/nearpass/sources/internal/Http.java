package io.nearpass.sources.internal;

import io.nearpass.api.Monitor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Collectors;

/** Single requests, which follow no redirect and end in bounded time. */
record Http(Duration timeout) {
    private static final int MOST_BYTES = 256 << 20;

    /** A whole transfer may take this many timeouts. */
    private static final int PATIENCE = 10;

    private static final int EXCERPT = 200;

    /** An answer, with the cookies that it sets as a request would send them. */
    record Reply(int status, String body, String cookies) {
        /** Returns the start of the body as one line without markup. */
        String excerpt() {
            String text = body.substring(0, Math.min(body.length(), 20 * EXCERPT))
                    .replaceAll("<[^>]*>|\\p{Cc}", " ")
                    .replaceAll("\\s+", " ")
                    .strip();
            return text.substring(0, Math.min(text.length(), EXCERPT));
        }

        boolean startsAsCsvOfElements() {
            return body.lines().findFirst().orElse("").contains("MEAN_MOTION");
        }
    }

    Reply get(String url, String cookies) throws Failure {
        return call(url, cookies, "");
    }

    Reply post(String url, String form) throws Failure {
        return call(url, "", form);
    }

    private Reply call(String url, String cookies, String form) throws Failure {
        if (!url.matches("(?i)https?://[^\\s/]+/\\S*")) {
            throw new Failure(Failure.Kind.LOCAL, "the configured address must begin with http:// or https://");
        }
        try {
            HttpURLConnection call = (HttpURLConnection) URI.create(url).toURL().openConnection();
            try {
                send(call, cookies, form);
                return new Reply(call.getResponseCode(), body(call), cookies(call));
            } finally {
                call.disconnect();
            }
        } catch (SocketTimeoutException e) {
            throw new Failure(Failure.Kind.PASSING, "no answer in time");
        } catch (UnknownHostException e) {
            throw new Failure(Failure.Kind.PASSING, "the host " + e.getMessage() + " is unknown");
        } catch (IOException | IllegalArgumentException e) {
            throw new Failure(Failure.Kind.PASSING, "the transfer failed: " + e.getMessage());
        }
    }

    private void send(HttpURLConnection call, String cookies, String form) throws IOException {
        call.setConnectTimeout((int) timeout.toMillis());
        call.setReadTimeout((int) timeout.toMillis());
        call.setInstanceFollowRedirects(false);
        call.setRequestProperty("User-Agent", "Nearpass");
        call.setRequestProperty("Accept", "*/*");
        if (!cookies.isEmpty()) {
            call.setRequestProperty("Cookie", cookies);
        }
        if (!form.isEmpty()) {
            call.setDoOutput(true);
            try (OutputStream out = call.getOutputStream()) {
                out.write(form.getBytes(StandardCharsets.US_ASCII));
            }
        }
    }

    private String body(HttpURLConnection call) throws IOException {
        Instant deadline = Instant.now().plus(timeout.multipliedBy(PATIENCE));
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        InputStream stream = call.getResponseCode() < HttpURLConnection.HTTP_BAD_REQUEST
                ? call.getInputStream()
                : call.getErrorStream();
        try (InputStream in = Objects.requireNonNullElse(stream, InputStream.nullInputStream())) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                Monitor.NONE.checkCancelled();
                body.write(buffer, 0, count);
                if (body.size() > MOST_BYTES || Instant.now().isAfter(deadline)) {
                    throw new IOException("it is over 256 MiB, or too slow");
                }
            }
        }
        // The JDK takes a closed connection for the end, and half a catalogue would pass for a whole one.
        if (stream != null && body.size() < call.getContentLengthLong()) {
            throw new IOException("it was cut off");
        }
        return body.toString(StandardCharsets.UTF_8);
    }

    private static String cookies(HttpURLConnection call) {
        return call.getHeaderFields().entrySet().stream()
                .filter(header -> "Set-Cookie".equalsIgnoreCase(header.getKey()))
                .flatMap(header -> header.getValue().stream())
                .map(cookie -> cookie.split(";", 2)[0])
                .collect(Collectors.joining("; "));
    }
}
