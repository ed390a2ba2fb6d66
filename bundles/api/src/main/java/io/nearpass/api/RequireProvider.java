package io.nearpass.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Requirement;

/** Makes a bundle ask a resolver for the provider with an id. A running framework does not enforce it. */
@Requirement(namespace = Provider.CAPABILITY, name = "${#id}", effective = "active")
@Repeatable(RequireProvider.All.class)
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface RequireProvider {
    /** The provider's id. */
    String id();

    /** Holds repeated requirements. */
    @Retention(RetentionPolicy.CLASS)
    @Target({ElementType.TYPE, ElementType.PACKAGE})
    @interface All {
        /** The requirements. */
        RequireProvider[] value();
    }
}
