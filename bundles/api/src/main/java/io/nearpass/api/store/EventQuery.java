package io.nearpass.api.store;

import io.nearpass.api.engine.RiskLevel;
import java.util.Set;

/** Which events are wanted. Immutable. */
public final class EventQuery {
    /** All of them. */
    public static final EventQuery ALL = new EventQuery(Set.of(RiskLevel.values()), Period.ANY, "");

    /** When the TCA is. */
    public enum Period {
        /** At any time. */
        ANY,
        /** Still to come. */
        UPCOMING,
        /** Gone by. */
        PAST
    }

    private final Set<RiskLevel> levels;
    private final Period period;
    private final String search;

    private EventQuery(Set<RiskLevel> levels, Period period, String search) {
        this.levels = levels;
        this.period = period;
        this.search = search;
    }

    /** Returns the levels that are wanted. */
    public Set<RiskLevel> levels() {
        return levels;
    }

    /** Returns when the TCA must be. */
    public Period period() {
        return period;
    }

    /** Returns what the id or name of either object must contain, in any case. */
    public String search() {
        return search;
    }

    /** Returns this query for some levels only. */
    public EventQuery withLevels(Set<RiskLevel> wanted) {
        return new EventQuery(Set.copyOf(wanted), period, search);
    }

    /** Returns this query for another period. */
    public EventQuery withPeriod(Period wanted) {
        return new EventQuery(levels, wanted, search);
    }

    /** Returns this query for objects whose id or name contains a text. */
    public EventQuery withSearch(String text) {
        return new EventQuery(levels, period, text.strip());
    }
}
