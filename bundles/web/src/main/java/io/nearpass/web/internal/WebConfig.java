package io.nearpass.web.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Where the console is, and who may use it. */
@ObjectClassDefinition(name = "Nearpass console")
public @interface WebConfig {
    /** The configuration's persistent id. */
    String PID = "io.nearpass.web";

    @AttributeDefinition(
            description = "The token, unless NEARPASS_TOKEN has it",
            type = AttributeType.PASSWORD,
            required = false)
    String token() default "";

    @AttributeDefinition(
            description = "Host names besides localhost under which it is reached, parted by commas",
            required = false)
    String hosts() default "";

    @AttributeDefinition(description = "Context path; empty for the host's choice, or else /nearpass", required = false)
    String path() default "";
}
