package io.nearpass.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import io.nearpass.it.fixture.estimator.ConstantEstimator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A bundle that bnd builds from a fixture's package, as it would for a plug-in's author. */
public final class TestBundle {
    public static final String ESTIMATOR = "test.estimator";

    private final Map<String, String> instructions = new HashMap<>();

    private TestBundle() {}

    /** Returns a bundle of the package that holds a class. */
    public static TestBundle of(String symbolicName, Class<?> fixture) {
        return new TestBundle()
                .with("Bundle-SymbolicName", symbolicName)
                .with("-privatepackage", fixture.getPackageName());
    }

    /** Returns a version of the {@link ConstantEstimator}. It fails to activate if the Pc is not a number. */
    public static TestBundle estimator(String version, String pc) {
        return of(ESTIMATOR, ConstantEstimator.class)
                .with("Bundle-Version", version)
                .with("-includeresource", ConstantEstimator.RESOURCE + ";literal=" + pc);
    }

    /** Sets a header or a bnd instruction. */
    public TestBundle with(String instruction, String value) {
        instructions.put(instruction, value);
        return this;
    }

    /** Builds the jar. */
    public byte[] bytes() throws Exception {
        try (Builder builder = new Builder()) {
            instructions.forEach(builder::setProperty);
            builder.addClasspath(new File(TestBundle.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
            for (Path library : Distribution.bundles("nearpass-")) {
                builder.addClasspath(library.toFile());
            }
            Jar jar = builder.build();
            assertThat(builder.getErrors()).isEmpty();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            jar.write(bytes);
            return bytes.toByteArray();
        }
    }

    /** Builds the jar, for a framework to install. */
    public InputStream stream() throws Exception {
        return new ByteArrayInputStream(bytes());
    }

    /** Builds the jar into a file. */
    public Path writeTo(Path file) throws Exception {
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes());
    }
}
