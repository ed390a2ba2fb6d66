package io.nearpass.engine.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The engine's configuration. Numbers are read as text, so that a mistyped one can be reported by its key. */
@ObjectClassDefinition(name = "Nearpass engine")
public @interface EngineConfig {
    /** The configuration's persistent id. */
    String PID = "io.nearpass.engine";

    @AttributeDefinition(
            description = "Id of the default Pc estimator; empty for the highest ranking",
            required = false)
    String default_estimator() default "";

    @AttributeDefinition(description = "Id of the default detector; empty for the highest ranking", required = false)
    String default_detector() default "";

    @AttributeDefinition(description = "Id of the default covariance model for messages", required = false)
    String default_covariance() default "message";

    @AttributeDefinition(description = "Id of the default correlation model, or none", required = false)
    String default_correlation() default "density";

    @AttributeDefinition(
            description = "Id of the default anomaly detector; empty for the highest ranking",
            required = false)
    String default_anomaly() default "";

    @AttributeDefinition(description = "The Pc from which a conjunction is red")
    String red_threshold() default "1e-4";

    @AttributeDefinition(description = "The Pc from which a conjunction is yellow")
    String yellow_threshold() default "1e-5";

    @AttributeDefinition(description = "Combined hard-body radius in m, where neither user nor message gives one")
    String hard_body_radius() default "20";

    @AttributeDefinition(description = "Seconds after which a provider that has not answered counts as hung")
    String time_limit_seconds() default "120";
}
