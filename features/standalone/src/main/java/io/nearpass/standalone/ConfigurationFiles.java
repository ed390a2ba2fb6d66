package io.nearpass.standalone;

import io.nearpass.standalone.WatchedFiles.Stamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Feeds Config Admin from properties files named {@code PID.cfg} or {@code FACTORYPID~NAME.cfg}. */
final class ConfigurationFiles {
    private static final String ANY_BUNDLE = "?";
    private static final String OWN = "io.nearpass.";

    private record Content(Stamp stamp, Map<String, Object> settings) {}

    private final ConfigurationAdmin admin;
    private final KnownSettings described;
    private final Consumer<String> problems;
    private final Map<Path, Content> contents = new HashMap<>();
    private Map<String, Map<String, Object>> applied = Map.of();

    ConfigurationFiles(ConfigurationAdmin admin, KnownSettings known, Consumer<String> problems) {
        this.described = known;
        this.admin = admin;
        this.problems = problems;
    }

    /** Follows the files. Where several have one PID, the later file's keys win. */
    void apply(Map<Path, Stamp> files) {
        contents.keySet().retainAll(files.keySet());
        Map<String, Map<String, Object>> wanted = new HashMap<>();
        files.forEach(
                (file, stamp) -> wanted.computeIfAbsent(pid(file), pid -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
                        .putAll(settings(file, stamp)));
        wanted.values().removeIf(Map::isEmpty);
        for (String pid : applied.keySet()) {
            if (!wanted.containsKey(pid)) {
                store(pid, Map.of());
            }
        }
        wanted.forEach((pid, settings) -> {
            if (!settings.equals(applied.get(pid))) {
                store(pid, settings);
            }
        });
        applied = wanted;
    }

    private static String pid(Path file) {
        String name = file.getFileName().toString();
        return name.substring(0, name.lastIndexOf('.'));
    }

    /** A file that has become unreadable keeps its last good settings. */
    private Map<String, Object> settings(Path file, Stamp stamp) {
        Content known = contents.get(file);
        Map<String, Object> settings = known == null ? Map.of() : known.settings();
        if (known == null || !known.stamp().equals(stamp)) {
            try {
                settings = read(file);

            } catch (IOException | IllegalArgumentException e) {
                problems.accept(file + " is ignored: " + Diagnosis.of(e));
            }
            contents.put(file, new Content(stamp, settings));
        }
        return settings;
    }

    private Map<String, Object> read(Path file) throws IOException {
        boolean own = pid(file).startsWith(OWN);
        Map<String, Object> settings = new TreeMap<>();
        SettingsText.read(file, own)
                .forEach((key, value) ->
                        settings.put(key, key.equals(Constants.SERVICE_RANKING) ? ranking(value) : value));
        if (own) {
            described
                    .of(pid(file))
                    .ifPresent(keys -> settings.keySet().stream()
                            .filter(key -> !keys.contains(key) && !key.equals(Constants.SERVICE_RANKING))
                            .forEach(key -> problems.accept(file + ": the key '" + key + "' is ignored; known are "
                                    + String.join(", ", keys))));
        }
        return settings;
    }

    /** Components convert their own settings, but the framework ignores a ranking that is not an Integer. */
    private static Integer ranking(String value) {
        try {
            return Integer.valueOf(value);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("service.ranking must be a whole number, but is '" + value + "'");
        }
    }

    private void store(String pid, Map<String, Object> settings) {
        try {
            int tilde = pid.indexOf('~');
            Configuration configuration = tilde < 0
                    ? admin.getConfiguration(pid, ANY_BUNDLE)
                    : admin.getFactoryConfiguration(pid.substring(0, tilde), pid.substring(tilde + 1), ANY_BUNDLE);
            if (settings.isEmpty()) {
                configuration.delete();
            } else {
                configuration.update(FrameworkUtil.asDictionary(settings));
            }
        } catch (IOException | IllegalArgumentException e) {
            problems.accept(pid + ".cfg cannot be applied: " + Diagnosis.of(e));
        }
    }
}
