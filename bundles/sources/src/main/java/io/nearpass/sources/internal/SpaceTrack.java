package io.nearpass.sources.internal;

import io.nearpass.api.source.Feed;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;

/** Space-Track's API: a login, and then one query. */
record SpaceTrack(String url, Http http, Credentials credentials) {
    private static final String ELEMENTS = "/orderby/NORAD_CAT_ID,EPOCH/format/csv/emptyresult/show";

    /** Returns how often a feed may be asked for. */
    static Duration interval(Feed feed) {
        return Duration.ofHours(
                switch (feed.kind()) {
                    case SPACE_TRACK_CDMS -> 8;
                    case SPACE_TRACK_HISTORY -> 24;
                    default -> 1;
                });
    }

    /**
     * Returns a feed's data, which may be none.
     *
     * @param since a history may be downloaded only once, so later requests ask for the sets made after this
     */
    String fetch(Feed feed, Optional<Instant> since) throws Failure {
        if (!url.matches("(?i)https://.*|http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?")) {
            throw new Failure(Failure.Kind.LOCAL, "the password is sent only by https, or to this machine");
        }
        Http.Reply login = http.post(url + "/ajaxauth/login", credentials.form());
        if (login.status() == HttpURLConnection.HTTP_UNAUTHORIZED
                || login.body().matches("(?is).*\"Login\"\\s*:\\s*\"Failed.*")) {
            throw new Failure(Failure.Kind.LOGIN, "Space-Track does not accept the user and password");
        }
        check(login);
        Http.Reply reply = http.get(url + query(feed, since), login.cookies());
        check(reply);
        if (reply.body().length() < 100 && reply.body().strip().matches("(\\[\\s*])?|\"?NO RESULTS RETURNED\"?")) {
            return "";
        }
        if (feed.kind() == Feed.Kind.SPACE_TRACK_CDMS
                ? reply.body().stripLeading().startsWith("[")
                : reply.startsAsCsvOfElements()) {
            return reply.body();
        }
        throw new Failure(Failure.Kind.PASSING, answer(reply));
    }

    private static String query(Feed feed, Optional<Instant> since) {
        return switch (feed.kind()) {
            case SPACE_TRACK_CDMS -> "/expandedspacedata/query/class/cdm/TCA/%3Enow/format/json/emptyresult/show";
            case SPACE_TRACK_HISTORY ->
                "/basicspacedata/query/class/gp_history/NORAD_CAT_ID/" + feed.subject()
                        + since.map(time -> "/CREATION_DATE/%3E"
                                        + LocalDate.ofInstant(time, ZoneOffset.UTC)
                                                .minusDays(1))
                                .orElse("")
                        + ELEMENTS;
            default -> "/basicspacedata/query/class/gp/DECAY_DATE/null-val/EPOCH/%3Enow-30" + ELEMENTS;
        };
    }

    /** An error may come with any status, even 200. */
    private void check(Http.Reply reply) throws Failure {
        boolean error = reply.excerpt().matches("\\[?\\s*\\{\\s*\"error\".*");
        if (reply.status() == HttpURLConnection.HTTP_OK && !error) {
            return;
        }
        if (reply.status() == 429 || reply.body().contains("rate limit")) {
            throw new Failure(Failure.Kind.TOO_SOON, answer(reply));
        }
        throw new Failure(
                reply.status() >= HttpURLConnection.HTTP_INTERNAL_ERROR ? Failure.Kind.PASSING : Failure.Kind.REFUSED,
                answer(reply));
    }

    private String answer(Http.Reply reply) {
        return "Space-Track answers " + reply.status() + ": "
                + new Http.Reply(0, credentials.hiddenIn(reply.body()), "").excerpt();
    }
}
