package io.nearpass.testing;

import java.lang.reflect.Proxy;
import java.util.Map;

/** Configurations for components under test. */
public final class Configs {
    private Configs() {}

    /** Returns one whose methods give their defaults, but for those that are named. */
    public static <T> T of(Class<T> type, Map<String, ?> values) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> values.containsKey(method.getName())
                        ? values.get(method.getName())
                        : method.getDefaultValue()));
    }
}
