package io.nearpass.sources.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Where downloads come from and are kept. */
@ObjectClassDefinition(name = "Nearpass sources")
public @interface SourcesConfig {
    /** The configuration's persistent id. */
    String PID = "io.nearpass.sources";

    @AttributeDefinition(description = "Folder of the cache; empty for 'nearpass' in the user's", required = false)
    String cache_folder() default "";

    @AttributeDefinition(
            description = "File with the Space-Track user on one line and the password on the next",
            required = false)
    String credentials_file() default "";

    @AttributeDefinition(description = "Address of CelesTrak, or of a mirror", required = false)
    String celestrak_url() default "https://celestrak.org";

    @AttributeDefinition(description = "Address of Space-Track", required = false)
    String spacetrack_url() default "https://www.space-track.org";

    @AttributeDefinition(description = "How long a service may stay silent", required = false)
    String timeout_seconds() default "60";
}
