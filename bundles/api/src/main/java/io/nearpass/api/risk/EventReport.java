package io.nearpass.api.risk;

import io.nearpass.api.engine.Assessment;
import io.nearpass.api.pc.ConjunctionMessage;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One close approach of one pair, over all messages about it. Immutable.
 *
 * @param updates oldest first
 * @param latest the explanation of the last of them
 * @param total the risk to that message's primary from all events that were explained together
 */
public record EventReport(List<Update> updates, Trend trend, Explanation latest, Total total) {
    /** Copies the list. */
    public EventReport {
        updates = List.copyOf(updates);
    }

    /** One message with its risk. */
    public record Update(ConjunctionMessage message, Assessment assessment) {}

    /** How the last Pc compares with the one before. */
    public enum Trend {
        /** There are no two to compare. */
        UNKNOWN,
        /** Less than half. */
        FALLING,
        /** Within a factor of two. */
        STEADY,
        /** More than twice. */
        RISING;

        /** Returns the trend of some Pcs, oldest first. It is unknown unless the last two are there. */
        public static Trend of(List<OptionalDouble> pcs) {
            int count = pcs.size();
            if (count < 2 || pcs.get(count - 2).isEmpty() || pcs.get(count - 1).isEmpty()) {
                return UNKNOWN;
            }
            double before = pcs.get(count - 2).orElseThrow();
            double last = pcs.get(count - 1).orElseThrow();
            if (last > 2 * before) {
                return RISING;
            }
            return last < before / 2 ? FALLING : STEADY;
        }
    }

    /**
     * The chance of any collision in a satellite's events, taken as independent.
     *
     * @param withoutPc how many of the events have no Pc, and are counted with their maximum Pc
     */
    public record Total(int events, int withoutPc, double pc) {}
}
