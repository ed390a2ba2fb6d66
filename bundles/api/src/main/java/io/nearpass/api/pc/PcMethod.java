package io.nearpass.api.pc;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Declares what an estimator accounts for and what it costs, as the service properties {@value #MODEL} and {@value
 * #COST}. This offers it to the {@code auto} policy, which trusts it wherever its model holds and it reports no {@link
 * Finding.Severity#INVALID} finding. Leave the declaration off an approximation that cannot tell when it is poor.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface PcMethod {
    /** Prefix of the service properties. */
    String PREFIX_ = "nearpass.pc.";

    /** Service property that holds the name of the {@link Model}. */
    String MODEL = PREFIX_ + "model";

    /** Service property that holds the cost. */
    String COST = PREFIX_ + "cost";

    /** The physics that the estimator gets right. */
    Model model();

    /** The rough time of a usual call, in microseconds. Only the order among estimators matters. */
    double cost();

    /** Models of an encounter, each of which includes those before it. */
    enum Model {
        /** A short encounter, with errors that are Gaussian along straight axes. */
        PLANE,
        /** A short encounter, with errors that follow the curve of each orbit. */
        CURVILINEAR,
        /** An encounter of any length, with such errors. */
        GENERAL
    }
}
