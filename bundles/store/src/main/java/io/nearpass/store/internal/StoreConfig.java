package io.nearpass.store.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Where the store lies. Without this configuration there is no store. */
@ObjectClassDefinition(name = "Nearpass store")
public @interface StoreConfig {
    /** The configuration's persistent id. */
    String PID = "io.nearpass.store";

    @AttributeDefinition(description = "Folder of the embedded database and the inbox")
    String folder() default "data";
}
