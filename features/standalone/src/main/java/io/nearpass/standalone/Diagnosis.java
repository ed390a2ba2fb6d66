package io.nearpass.standalone;

import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;

/** Says in a line why something does not run. */
final class Diagnosis {
    private static final int MAX_CAUSES = 8;

    private Diagnosis() {}

    /** Returns the messages of a failure and its causes, each once. */
    static String of(Throwable failure) {
        List<String> messages = new ArrayList<>();
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
            // The message of these types is a bare name, which says nothing without the type.
            boolean bare = cause instanceof LinkageError || cause instanceof FileSystemException;
            String message = bare ? cause.toString() : cause.getMessage();
            if (message != null && messages.stream().noneMatch(earlier -> earlier.contains(message))) {
                messages.add(message);
            }
        }
        return messages.isEmpty() ? failure.toString() : String.join(": ", messages);
    }

    /** Returns why a bundle did not start, as the rest of a sentence that begins with its name. */
    static String ofStart(BundleContext context, Bundle bundle, BundleException failure) {
        if (bundle.getState() != Bundle.INSTALLED) {
            return "does not start: " + of(failure);
        }
        FrameworkWiring wiring = context.getBundle().adapt(FrameworkWiring.class);
        String missing = bundle.adapt(BundleRevision.class).getRequirements(null).stream()
                .filter(requirement -> isMandatory(requirement)
                        && wiring.findProviders(requirement).isEmpty())
                .map(requirement -> requirement.getDirectives().getOrDefault("filter", requirement.getNamespace()))
                .collect(Collectors.joining(", "));
        // With every requirement on offer, the fault lies with a provider or a conflict, which the resolver names.
        return "does not resolve: " + (missing.isEmpty() ? of(failure) : "missing " + missing);
    }

    /** Returns a line for each component that waits for a service. Those that failed are in the {@link ErrorLog}. */
    static List<String> ofComponents(BundleContext context) {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        if (reference == null) {
            return List.of("Declarative Services (org.apache.felix.scr) is not running");
        }
        ServiceComponentRuntime runtime = context.getService(reference);
        return runtime.getComponentDescriptionDTOs().stream()
                .flatMap(component -> runtime.getComponentConfigurationDTOs(component).stream())
                .flatMap(Diagnosis::missingServices)
                .toList();
    }

    private static Stream<String> missingServices(ComponentConfigurationDTO configuration) {
        ComponentDescriptionDTO component = configuration.description;
        return Stream.of(component.references)
                .filter(reference -> Stream.of(configuration.unsatisfiedReferences)
                        .anyMatch(unsatisfied -> unsatisfied.name.equals(reference.name)))
                .map(reference -> component.name + " lacks the service " + describe(reference));
    }

    private static String describe(ReferenceDTO reference) {
        return reference.interfaceName + Objects.requireNonNullElse(reference.target, "");
    }

    private static boolean isMandatory(Requirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return directives.getOrDefault("resolution", "mandatory").equals(Namespace.RESOLUTION_MANDATORY)
                && directives.getOrDefault("effective", "resolve").equals(Constants.EFFECTIVE_RESOLVE);
    }
}
