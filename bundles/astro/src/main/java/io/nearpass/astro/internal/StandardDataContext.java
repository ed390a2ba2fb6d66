package io.nearpass.astro.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.astro.BuiltInData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.orekit.data.DataContext;
import org.orekit.data.LazyLoadedDataContext;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * Offers the built-in data, or those of a folder, at the lowest ranking, so that any context that a host registers
 * takes over. The framework property {@value #PROPERTY} wins over the configuration.
 */
@Component(
        service = DataContext.class,
        configurationPid = StandardDataContext.PID,
        property = "service.ranking:Integer=" + Integer.MIN_VALUE)
@Designate(ocd = StandardDataContext.Config.class)
public final class StandardDataContext extends LazyLoadedDataContext {
    static final String PID = "io.nearpass.data";
    static final String PROPERTY = "nearpass.orekit.data";

    /** The configuration. */
    @ObjectClassDefinition(name = "Nearpass physical data")
    public @interface Config {
        @AttributeDefinition(description = "Folder of Orekit data; empty for the built-in data", required = false)
        String orekit_data() default "";
    }

    @Activate
    public StandardDataContext(BundleContext context, Config config) {
        String folder = Objects.requireNonNullElse(context.getProperty(PROPERTY), config.orekit_data())
                .strip();
        if (!folder.isEmpty() && !Files.isDirectory(Path.of(folder))) {
            throw new NearpassException(
                    "config.invalid", "configuration " + PID + ": orekit.data must be a folder, not '" + folder + "'");
        }
        BuiltInData.equip(
                this, Optional.of(folder).filter(name -> !name.isEmpty()).map(Path::of));
    }
}
