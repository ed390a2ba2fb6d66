package io.nearpass.store.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** What comes in and goes out by itself. */
@ObjectClassDefinition(name = "Nearpass inbox, schedule and webhook")
public @interface IntakeConfig {
    /** The configuration's persistent id. */
    String PID = "io.nearpass.intake";

    @AttributeDefinition(description = "The watched folder; empty for 'inbox' in the store's", required = false)
    String inbox_folder() default "";

    @AttributeDefinition(description = "A file counts as finished once unchanged for so long", required = false)
    String inbox_patience_seconds() default "10";

    @AttributeDefinition(description = "Feeds to fetch as often as each allows, parted by commas", required = false)
    String feeds() default "";

    @AttributeDefinition(description = "Where changes of level are posted", required = false)
    String webhook_url() default "";
}
