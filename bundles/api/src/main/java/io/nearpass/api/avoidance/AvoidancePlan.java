package io.nearpass.api.avoidance;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.Burn;
import io.nearpass.api.orbit.BurnPlan;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.SpaceObject;
import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;

/**
 * A burn and what it does. Immutable.
 *
 * @param object the satellite that burns
 * @param burn an impulse along the RTN axes; absent if none is needed
 * @param departure the satellite's state just before the burn, with the burn as its {@link BurnPlan}
 * @param effects on the given conjunctions, and then those that a screening of the new path found
 */
public record AvoidancePlan(
        SpaceObject object,
        Verdict verdict,
        Optional<Burn> burn,
        Optional<ObjectState> departure,
        List<Effect> effects,
        List<Rule> rules,
        List<Cell> tradeSpace,
        List<Finding> findings) {
    /** Copies the lists. */
    public AvoidancePlan {
        effects = List.copyOf(effects);
        rules = List.copyOf(rules);
        tradeSpace = List.copyOf(tradeSpace);
        findings = List.copyOf(findings);
    }

    /** What to do. */
    public enum Verdict {
        /** The policy asks for no burn. */
        NOT_NEEDED,
        /** The burn meets every rule. */
        GO,
        /** It breaks one. If it was searched for, it is the best that was found. */
        NO_GO
    }

    /**
     * The risk of one conjunction.
     *
     * @param missDistance m
     * @param maximum whether there is no Pc, so that the value is the maximum Pc
     */
    public record Risk(SpaceObject secondary, AbsoluteDate tca, double missDistance, double pc, boolean maximum) {}

    /**
     * A conjunction without the burn and with it.
     *
     * @param before absent for one that the screening found
     */
    public record Effect(Optional<Risk> before, Risk after) {}

    /**
     * One rule of the policy, applied.
     *
     * @param key {@code reduction}, {@code target}, {@code tier}, {@code total}, {@code window} or {@code delta-v}
     * @param description for people, with the object and the limit
     */
    public record Rule(String key, String description, double value, double limit) {
        /** Returns whether the value is within the limit. */
        public boolean passed() {
            return value <= limit;
        }
    }

    /**
     * One burn of the trade space. Cells come in order of time, and for each time in order of delta-v.
     *
     * @param deltaV along the request's direction, with a sign, m/s
     * @param worst the conjunction with the greatest Pc after it
     * @param go whether it meets the policy for the conjunctions known
     */
    public record Cell(AbsoluteDate time, double deltaV, Risk worst, boolean go) {}
}
