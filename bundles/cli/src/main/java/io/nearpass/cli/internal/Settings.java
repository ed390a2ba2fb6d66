package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Single keys of Config Admin. */
record Settings(ConfigurationAdmin admin) {
    Optional<String> get(String pid, String key) {
        try {
            Configuration[] found = admin.listConfigurations("(service.pid=" + pid + ")");
            return Optional.ofNullable(found)
                    .map(all -> FrameworkUtil.asMap(all[0].getProperties()).get(key))
                    .map(Object::toString);
        } catch (IOException | InvalidSyntaxException e) {
            throw new NearpassException("config.unreadable", "cannot read the configuration " + pid, e);
        }
    }

    /** Sets some keys, and keeps the others. */
    void put(String pid, Map<String, Object> changes) {
        try {
            Configuration configuration = admin.getConfiguration(pid, "?");
            Map<String, Object> all = new HashMap<>(Optional.ofNullable(configuration.getProperties())
                    .map(FrameworkUtil::asMap)
                    .orElse(Map.of()));
            all.putAll(changes);
            configuration.update(FrameworkUtil.asDictionary(all));
        } catch (IOException e) {
            throw new NearpassException("config.unwritable", "cannot store the configuration " + pid, e);
        }
    }
}
