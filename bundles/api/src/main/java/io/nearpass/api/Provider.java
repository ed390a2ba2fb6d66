package io.nearpass.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Gives a provider component its identity, as the service properties {@value #ID} and {@value #DESCRIPTION}, and its
 * bundle the capability by which a resolver finds it.
 */
@Capability(namespace = Provider.CAPABILITY, name = "${#id}", effective = "active")
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Provider {
    /** Prefix of the service properties. */
    String PREFIX_ = "nearpass.";

    /** Service property that holds the id. A service without it is ignored. */
    String ID = PREFIX_ + "id";

    /** Service property that holds the description. */
    String DESCRIPTION = PREFIX_ + "description";

    /** Namespace of the capability, whose attribute of the same name holds the id. */
    String CAPABILITY = PREFIX_ + "provider";

    /** The name by which users select the provider, such as {@code disc}. */
    String id();

    /** One line that says what the provider does. */
    String description();
}
