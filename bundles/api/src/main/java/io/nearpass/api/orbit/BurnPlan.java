package io.nearpass.api.orbit;

import java.util.List;

/** The manoeuvres that an object will make: an attachment of an {@link ObjectState}. Immutable. */
public record BurnPlan(List<Burn> burns) {
    /** Copies the list. */
    public BurnPlan {
        burns = List.copyOf(burns);
    }
}
