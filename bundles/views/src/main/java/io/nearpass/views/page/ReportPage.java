package io.nearpass.views.page;

import static java.util.Objects.requireNonNull;

import io.nearpass.views.rows.Json;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills the report's template. */
final class ReportPage {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private ReportPage() {}

    /** @param summary what a viewer that runs no script shows */
    static String of(String made, List<Map<String, Object>> events, List<String> summary, List<String> refused) {
        // As one module, the scripts need not import each other.
        String script = Stream.concat(Assets.SCRIPTS.stream(), Stream.of("report.js"))
                .map(name -> Assets.text(name).replaceAll("(?m)^import .*\\R|^export ", ""))
                .collect(Collectors.joining("\n"))
                .replace("\r\n", "\n");
        Map<String, String> slots = Map.of(
                "made",
                made.substring(0, "2000-01-01T00:00".length()).replace('T', ' '),
                "styles",
                Assets.text(Assets.STYLES),
                "script",
                script,
                "hash",
                hash(script),
                "data",
                Json.text(events).replace("<", "\\u003c"),
                "summary",
                escaped(summary),
                "refused",
                escaped(refused),
                "complete",
                refused.isEmpty() ? "hidden" : "");
        return SLOT.matcher(Assets.text("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
    }

    private static String escaped(List<String> texts) {
        return String.join("\n", texts).replace("&", "&amp;").replace("<", "&lt;");
    }

    /** The page's security policy lets the one script with this hash run. */
    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
        }
    }
}
