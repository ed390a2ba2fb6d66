package io.nearpass.api;

import java.math.BigDecimal;

/**
 * Reads a component's configuration values. Declarative Services would answer a mistyped number by failing the whole
 * component, without naming the key. Safe across threads.
 */
public final class Setting {
    private Setting() {}

    /**
     * Returns a positive, finite number.
     *
     * @throws NearpassException that names the configuration, the key and the value, if it is anything else
     */
    public static double positive(String pid, String key, String text) {
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            if (value > 0 && Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            // Reported below, like any other unfit value.
        }
        throw new NearpassException(
                "config.invalid",
                "configuration " + pid + ": " + key + " must be a positive number, not '" + text + "'");
    }
}
