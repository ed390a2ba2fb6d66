package io.nearpass.avoidance.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.Setting;
import io.nearpass.api.avoidance.AvoidancePlan;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.orekit.time.AbsoluteDate;

/**
 * The limits on the Pc after a burn.
 *
 * @param tiers the limit for an object that is no target, by the seconds after the burn up to which it holds
 * @param total infinite if there is no such limit
 */
record Policy(double target, double red, double reduction, NavigableMap<Double, Double> tiers, double total) {
    private static final double HOUR = 3600;
    private static final double LONGEST_TIER = 30 * 24;

    static Policy of(AvoidanceConfig config, boolean routine) {
        return new Policy(
                number("target.pc", config.target_pc()),
                number("red.pc", config.red_pc()),
                number("reduction", config.reduction()),
                routine ? tiers("routine.tiers", config.routine_tiers()) : tiers("tiers", config.tiers()),
                routine ? number("routine.total", config.routine_total()) : Double.POSITIVE_INFINITY);
    }

    private static double number(String key, String text) {
        return Setting.positive(AvoidanceConfig.PID, key, text);
    }

    private static NavigableMap<Double, Double> tiers(String key, String text) {
        NavigableMap<Double, Double> tiers = new TreeMap<>();
        for (String tier : text.strip().split("[\\s,;]+", -1)) {
            String[] parts = tier.split(":", 2);
            if (parts.length < 2 || number(key, parts[0]) > LONGEST_TIER) {
                throw new NearpassException(
                        "config.invalid",
                        "configuration " + AvoidanceConfig.PID + ": " + key
                                + " takes up to 720 hours and a Pc, such as 48:1e-5, not '" + tier + "'");
            }
            tiers.put(HOUR * number(key, parts[0]), number(key, parts[1]));
        }
        return tiers;
    }

    /** Returns for how many seconds after a burn other objects matter. */
    double horizon() {
        return tiers.lastKey();
    }

    /** Returns the rules for a conjunction that the burn is to remove, whose Pc was so much without it. */
    List<AvoidancePlan.Rule> forTarget(double before, AvoidancePlan.Risk after) {
        return List.of(
                new AvoidancePlan.Rule(
                        "reduction",
                        "Pc with " + after.secondary() + " falls by a factor of " + Math.round(reduction),
                        after.pc(),
                        before / reduction),
                new AvoidancePlan.Rule("target", "Pc with " + after.secondary() + " ends low", after.pc(), target));
    }

    /** Returns the greatest Pc that those rules allow. */
    double targetLimit(double before) {
        return Math.min(target, before / reduction);
    }

    /** Returns the limit for any other conjunction: none before the burn, or beyond the last tier. */
    double tierLimit(AbsoluteDate burn, AbsoluteDate tca) {
        return tier(burn, tca).map(Map.Entry::getValue).orElse(Double.POSITIVE_INFINITY);
    }

    Optional<AvoidancePlan.Rule> forOther(AbsoluteDate burn, AvoidancePlan.Risk after) {
        return tier(burn, after.tca())
                .map(tier -> new AvoidancePlan.Rule(
                        "tier",
                        "Pc with " + after.secondary() + " within " + Math.round(tier.getKey() / HOUR) + " hours",
                        after.pc(),
                        tier.getValue()));
    }

    Optional<AvoidancePlan.Rule> forAll(List<AvoidancePlan.Risk> risks) {
        return Optional.of(new AvoidancePlan.Rule("total", "Pc of all conjunctions together", sum(risks), total))
                .filter(rule -> Double.isFinite(total));
    }

    static double sum(List<AvoidancePlan.Risk> risks) {
        return Math.abs(Math.expm1(
                risks.stream().mapToDouble(risk -> Math.log1p(-risk.pc())).sum()));
    }

    private Optional<Map.Entry<Double, Double>> tier(AbsoluteDate burn, AbsoluteDate tca) {
        return tca.isBefore(burn) ? Optional.empty() : Optional.ofNullable(tiers.ceilingEntry(tca.durationFrom(burn)));
    }
}
