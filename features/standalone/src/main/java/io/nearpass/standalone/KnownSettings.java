package io.nearpass.standalone;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The keys that bundles describe for their configurations, by which a mistyped one is told from a real one. */
record KnownSettings(BundleContext context) {
    private static final Pattern KEY = Pattern.compile("<AD\\b[^>]*?\\bid=\"([^\"]+)\"");

    /** Returns the keys of a PID, if a bundle has a Metatype description of it. */
    Optional<Set<String>> of(String pid) throws IOException {
        for (Bundle bundle : context.getBundles()) {
            Enumeration<String> paths = bundle.getEntryPaths("OSGI-INF/metatype");
            for (String path : paths == null ? List.<String>of() : Collections.list(paths)) {
                try (InputStream in = bundle.getEntry(path).openStream()) {
                    String description = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                    if (description.contains("pid=\"" + pid + "\"")) {
                        return Optional.of(KEY.matcher(description)
                                .results()
                                .map(found -> found.group(1))
                                .collect(Collectors.toCollection(TreeSet::new)));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
