package io.nearpass.it.support;

import aQute.bnd.osgi.repository.XMLResourceParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.felix.resolver.Logger;
import org.apache.felix.resolver.ResolverImpl;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolveContext;

/** Finds in the built repository what one bundle needs in order to work, as a provisioning tool would. */
public final class IndexResolver extends ResolveContext {
    private static final Path INDEX = Distribution.CHECKOUT.resolve("features/repository/target/repository/index.xml");

    private final List<Resource> resources = new ArrayList<>();
    private final Resource root;

    private IndexResolver(Resource framework, String symbolicName) throws Exception {
        resources.add(framework);
        resources.addAll(XMLResourceParser.getResources(INDEX.toUri()));
        root = resources.stream()
                .filter(resource -> symbolicName.equals(attribute(resource, "osgi.identity", "osgi.identity")))
                .findAny()
                .orElseThrow();
    }

    /** Returns the locations of the bundle and of all that it needs beyond the framework. */
    public static List<String> resolve(Resource framework, String symbolicName) throws Exception {
        return new ResolverImpl(new Logger(0), 1)
                .resolve(new IndexResolver(framework, symbolicName)).keySet().stream()
                        .filter(resource -> resource != framework)
                        .map(resource ->
                                attribute(resource, "osgi.content", "url").toString())
                        .filter(url -> url.startsWith("file:")) // A multi-release jar has further, virtual entries.
                        .sorted()
                        .toList();
    }

    private static Object attribute(Resource resource, String namespace, String name) {
        return resource.getCapabilities(namespace).get(0).getAttributes().get(name);
    }

    @Override
    public Collection<Resource> getMandatoryResources() {
        return List.of(root);
    }

    @Override
    public List<Capability> findProviders(Requirement requirement) {
        try {
            Filter filter =
                    FrameworkUtil.createFilter(requirement.getDirectives().get("filter"));
            return resources.stream()
                    .flatMap(resource -> resource.getCapabilities(requirement.getNamespace()).stream())
                    .filter(capability -> filter.matches(capability.getAttributes()))
                    .collect(Collectors.toCollection(ArrayList::new));
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    @Override
    public int insertHostedCapability(List<Capability> capabilities, HostedCapability hosted) {
        capabilities.add(hosted);
        return capabilities.size() - 1;
    }

    /** Services and providers count, though a running framework ignores them. What is optional does not. */
    @Override
    public boolean isEffective(Requirement requirement) {
        return !"optional".equals(requirement.getDirectives().get("resolution"));
    }

    @Override
    public Map<Resource, Wiring> getWirings() {
        return Map.of();
    }
}
