package io.nearpass.risk.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The configuration. Numbers are read as text, so that a mistyped one can be reported by its key. */
@ObjectClassDefinition(name = "Nearpass risk analysis")
public @interface RiskConfig {
    /** The configuration's persistent id. */
    String PID = "io.nearpass.risk";

    @AttributeDefinition(description = "Seconds by which the TCAs of one event may differ")
    String event_seconds() default "60";

    @AttributeDefinition(description = "The Pc for which missed and false alarms are given")
    String alarm_threshold() default "1e-4";

    @AttributeDefinition(
            description = "Pc against radial, in-track and cross-track miss, then those against each other")
    String risk_judgments() default "1/3 2 2 2 2 1";

    @AttributeDefinition(description = "Time to TCA against time from last observation and quality, then those two")
    String quality_judgments() default "1 1/3 1/3";

    @AttributeDefinition(description = "The radial miss in m from which it adds no risk to the F-value")
    String radial_reach() default "1000";

    @AttributeDefinition(description = "The same for the in-track and the cross-track miss")
    String horizontal_reach() default "10000";

    @AttributeDefinition(description = "Least degree of the gravity field in low orbit")
    String min_gravity_degree() default "24";

    @AttributeDefinition(description = "Greatest plausible drag or radiation coefficient times area over mass, m²/kg")
    String max_area_over_mass() default "1";

    @AttributeDefinition(description = "Greatest fit span, as a multiple of the recommended one")
    String max_span_ratio() default "1.5";

    @AttributeDefinition(description = "Least fit span, days")
    String min_span_days() default "1.5";

    @AttributeDefinition(description = "Least share of residuals accepted")
    String min_residuals_accepted() default "0.8";

    @AttributeDefinition(description = "Greatest weighted RMS")
    String max_weighted_rms() default "3";

    @AttributeDefinition(description = "Greatest age of the last observation when the message was made, days")
    String max_observation_days() default "5";

    @AttributeDefinition(description = "Greatest bend of the orbit over two in-track sigmas, in radial sigmas")
    String max_bend() default "1";
}
