package io.nearpass.avoidance.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The policy. Its defaults are those of Vincent (2016, section 4). */
@ObjectClassDefinition(name = "Nearpass avoidance policy")
public @interface AvoidanceConfig {
    /** The configuration's persistent id. */
    String PID = "io.nearpass.avoidance";

    @AttributeDefinition(
            description = "The Pc from which the worst conjunction is a target, and below which it must end")
    String target_pc() default "1e-5";

    @AttributeDefinition(description = "The Pc from which any further conjunction is a target too")
    String red_pc() default "1e-4";

    @AttributeDefinition(description = "By what factor a target's Pc must fall")
    String reduction() default "100";

    @AttributeDefinition(description = "Limits for other objects, as hours after the burn and Pc")
    String tiers() default "48:1e-5 120:1e-4";

    @AttributeDefinition(description = "The same for a routine manoeuvre")
    String routine_tiers() default "48:1e-6 72:1e-5 120:1e-4";

    @AttributeDefinition(description = "Limit on the Pc of all conjunctions together, for a routine manoeuvre")
    String routine_total() default "1e-4";
}
