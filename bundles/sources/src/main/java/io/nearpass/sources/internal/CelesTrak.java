package io.nearpass.sources.internal;

import io.nearpass.api.source.Feed;
import java.net.HttpURLConnection;
import java.time.Duration;

/** CelesTrak's GP data. Its usage policy asks software to stop at any answer but 200, and to tell a person. */
record CelesTrak(String url, Http http) {
    /** The data change no more often. */
    static final Duration INTERVAL = Duration.ofHours(2);

    String fetch(Feed feed) throws Failure {
        String query = (feed.subject().matches("\\d{1,9}") ? "CATNR=" : "GROUP=") + feed.subject();
        Http.Reply reply = http.get(url + "/NORAD/elements/gp.php?" + query + "&FORMAT=CSV", "");
        if (reply.status() == HttpURLConnection.HTTP_OK && reply.startsAsCsvOfElements()) {
            return reply.body();
        }
        throw new Failure(
                reply.body().contains("has not updated") ? Failure.Kind.TOO_SOON : Failure.Kind.REFUSED,
                "CelesTrak answers " + reply.status() + ": " + reply.excerpt());
    }
}
