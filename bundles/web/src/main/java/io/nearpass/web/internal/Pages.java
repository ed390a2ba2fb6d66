package io.nearpass.web.internal;

import io.nearpass.views.page.Assets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The console's own files, and those that it shares with reports. */
final class Pages {
    private static final Pattern NAME = Pattern.compile("[a-z]+\\.(html|js|css|svg|json)");
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "css",
            "text/css",
            "svg",
            "image/svg+xml",
            "json",
            "application/json");

    private Pages() {}

    static Reply file(String name) throws IOException {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            throw Refusal.missing("page");
        }
        try (InputStream own = Pages.class.getResourceAsStream("/console/" + name)) {
            byte[] content = own != null
                    ? own.readAllBytes()
                    : Assets.find(name)
                            .orElseThrow(() -> Refusal.missing("page"))
                            .getBytes(StandardCharsets.UTF_8);
            return Reply.of(TYPES.get(parts.group(1)) + "; charset=utf-8", content);
        }
    }
}
