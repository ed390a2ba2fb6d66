package io.nearpass.web.internal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** Who may ask. Without a token that is this machine alone, whatever address the host listens on. */
final class Guard {
    /** An address cannot be rebound, as a name can. */
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    private static final Pattern LOOPBACK = Pattern.compile("127(\\.\\d{1,3}){3}|\\[?(::1|0:0:0:0:0:0:0:1)]?");
    private static final String BEARER = "Bearer ";

    private final byte[] token;
    private final List<String> hosts;

    Guard(String token, String hosts) {
        this.token = token.strip().getBytes(StandardCharsets.UTF_8);
        this.hosts = List.of(("localhost," + hosts.toLowerCase(Locale.ROOT)).split("[\\s,]+"));
    }

    /** Refuses a request that comes from elsewhere, is meant for another name, or was made by another site's page. */
    void checkPlace(HttpServletRequest request) {
        String host = Objects.requireNonNullElse(request.getHeader("Host"), "").toLowerCase(Locale.ROOT);
        String name = host.replaceFirst(":\\d+$", "");
        if (token.length == 0) {
            if (!LOOPBACK.matcher(request.getRemoteAddr()).matches()) {
                throw forbidden("without a token, only this machine is served");
            }
            if (!name.equals("localhost") && !LOOPBACK.matcher(name).matches()) {
                throw forbidden("without a token, the Host must be localhost or a loopback address");
            }
        } else if (!hosts.contains(name) && !ADDRESS.matcher(name).matches()) {
            throw forbidden("this Host is not among 'hosts' in " + WebConfig.PID);
        }
        String origin = request.getHeader("Origin");
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            throw forbidden("requests from another Origin are refused");
        }
    }

    /** Refuses a request for data that lacks the token, or that a browser makes for another site. */
    void checkRight(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null && !site.equals("same-origin") && !site.equals("none")) {
            throw forbidden("requests from another site are refused");
        }
        if (!knows(request)) {
            throw new Refusal(
                    HttpServletResponse.SC_UNAUTHORIZED, "http.token", "send the token as 'Authorization: Bearer ...'");
        }
    }

    boolean knows(HttpServletRequest request) {
        String given = Objects.requireNonNullElse(request.getHeader("Authorization"), "");
        return token.length == 0
                || (given.regionMatches(true, 0, BEARER, 0, BEARER.length())
                        && MessageDigest.isEqual(
                                given.substring(BEARER.length()).strip().getBytes(StandardCharsets.UTF_8), token));
    }

    private static Refusal forbidden(String why) {
        return new Refusal(HttpServletResponse.SC_FORBIDDEN, "http.forbidden", why);
    }
}
