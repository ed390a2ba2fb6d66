package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import aQute.bnd.header.Attrs;
import aQute.bnd.osgi.Domain;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.nearpass.it.support.Console;
import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Examples;
import io.nearpass.it.support.JavaApi;
import io.nearpass.standalone.Host;
import io.nearpass.views.rows.Json;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Holds the build against what was released, which the folder {@code released} lists. A line may never go. New lines
 * are added to it by running this with {@code -Dnearpass.record=true}.
 */
class PromisesTest {
    private static final Path RELEASED = Distribution.CHECKOUT.resolve("released");
    private static final String MESSAGE = " examples/messages/crossing.cdm";
    private static final List<String> WITH_ROWS = List.of(
            "assess" + MESSAGE,
            "compare --max-trials 1000" + MESSAGE,
            "explain" + MESSAGE,
            "forecast" + MESSAGE,
            "avoid --grid 2x2" + MESSAGE,
            Examples.SCREEN,
            "pc --plane-cases examples/plane-cases.csv",
            "anomalies examples/history.tle",
            "anomalies --summary examples/history.tle",
            "covariance fit examples/history.tle",
            "covariance realism examples/history.tle",
            "covariance propagate --hours 1 examples/states/alpha.opm",
            "providers");

    private static void assertKept(Collection<String> released, Collection<String> now) {
        assertThat(released.stream().filter(line -> !now.contains(line)))
                .as("released, but gone or changed")
                .isEmpty();
    }

    private static void holdAgainst(String name, Stream<String> lines) throws IOException {
        Path file = RELEASED.resolve(name);
        SortedSet<String> now = lines.collect(Collectors.toCollection(TreeSet::new));
        assertKept(Files.readAllLines(file), now);
        if (Boolean.getBoolean("nearpass.record")) {
            Files.write(file, now);
        }
        now.removeAll(new HashSet<>(Files.readAllLines(file)));
        assertThat(now)
                .as("new: raise the minor version of any package here, and run with -Dnearpass.record=true")
                .isEmpty();
    }

    private static List<JavaClass> exported() throws IOException {
        List<JavaClass> types = new ArrayList<>();
        for (Path jar : Distribution.bundles("nearpass-")) {
            Map<String, Attrs> packages = Domain.domain(jar.toFile()).getExportPackage();
            if (packages.keySet().stream().anyMatch(name -> name.startsWith("io.nearpass."))) {
                assertThat(packages.values())
                        .allSatisfy(export -> assertThat(export.getVersion()).startsWith("1."));
                new ClassFileImporter()
                        .importUrl(jar.toUri().toURL()).stream()
                                .filter(type -> packages.containsKey(type.getPackageName()))
                                .filter(type -> !type.getSimpleName().equals("package-info"))
                                .forEach(types::add);
            }
        }
        return types;
    }

    @Test
    void theExportedPackagesKeepAllThatWasReleased() throws IOException {
        List<JavaClass> types = exported();
        holdAgainst("java-api.txt", types.stream().flatMap(JavaApi::lines));
        assertThat(types)
                .filteredOn(type -> type.isInterface()
                        && !type.isAnnotation()
                        && JavaApi.lines(type).findAny().isPresent())
                .isNotEmpty()
                .allMatch(type -> type.isAnnotatedWith(ProviderType.class) || type.isAnnotatedWith(ConsumerType.class));
    }

    @Test
    void soDoCommandsFieldsProvidersKeysAndRoutes(@TempDir Path home) throws Exception {
        List<String> lines = new ArrayList<>();
        try (Host host = new Host(System.err::println)) {
            host.start(Distribution.BUNDLES, home, List.of());
            Console console = new Console(host.context());
            addOptions(console, "", lines);
            for (String line : WITH_ROWS) {
                String command = line.replaceFirst("(?<!--summary) (examples|--(?!summary)).*| examples.*", "");
                String json = console.run(line + " --format json")
                        .out()
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow();
                matches("[{,]\"(\\w+)\":", json).forEach(field -> lines.add("field " + command + ": " + field));
            }
            console.rows("providers").forEach(row -> lines.add("provider " + row.get("kind") + ": " + row.get("id")));
        }
        for (Path jar : Distribution.bundles("nearpass-")) {
            addKeysAndRoutes(jar, lines);
        }
        holdAgainst("interfaces.txt", lines.stream());
    }

    private static void addOptions(Console console, String command, List<String> lines) throws Exception {
        String[] help = console.run((command + " --help").strip()).out().split("\nCommands:\n");
        matches("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)", help[0])
                .forEach(option -> lines.add("option" + command + ": " + option));
        for (String sub : matches("(?m)^  ([a-z]+)  ", help.length > 1 ? help[1] : "")) {
            addOptions(console, command + " " + sub, lines);
        }
    }

    private static void addKeysAndRoutes(Path jar, List<String> lines) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            for (JarEntry entry : file.stream()
                    .filter(each -> each.getName().matches("OSGI-INF/metatype/.+|.*openapi.json"))
                    .toList()) {
                byte[] content = file.getInputStream(entry).readAllBytes();
                String text = new String(content, StandardCharsets.UTF_8);
                for (String pid : matches(" pid=\"([^\"]+)", text)) {
                    matches("<AD id=\"([^\"]+)", text).forEach(key -> lines.add("key " + pid + ": " + key));
                }
                if (entry.getName().endsWith(".json")) {
                    Map<String, Object> api = Json.object(content);
                    ((Map<?, ?>) api.get("paths"))
                            .forEach((path, methods) -> ((Map<?, ?>) methods)
                                    .keySet()
                                    .forEach(method -> lines.add("route " + path + ": " + method)));
                    ((Map<?, ?>) ((Map<?, ?>) api.get("components")).get("schemas"))
                            .forEach((name, schema) -> matches("\"(\\w+)\":\\{\"(?:type|\\$ref)\"", Json.text(schema))
                                    .forEach(field -> lines.add("field " + name + ": " + field)));
                }
            }
        }
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** Compiles two versions of one type, and holds the second against the first. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "interface T { int a(); } | interface T { int a(); default void b() {} } | true",
                "@ProviderType interface T { int a(); } | @ProviderType interface T { int a(); int b(); } | true",
                "class T { private int a; } | class T { public void b() {} } | true",
                "interface T { int a(); } | interface T { int a(); int b(); } | false",
                "interface T { default void a() {} } | interface T { void a(); } | false",
                "interface T { int a(); } | @ProviderType interface T { int a(); } | false",
                "interface T { java.util.List<Long> a(); } | interface T { java.util.List<String> a(); } | false",
                "class T { public void a() {} } | class T { void a() {} } | false",
                "class T { public void a() {} } | class T { public void a() throws Exception {} } | false",
                "class T {} | final class T {} | false",
                "class T implements java.io.Serializable {} | class T {} | false",
                "record T(int a, int b) {} | record T(int b, int a) {} | false",
                "enum T { A, B } | enum T { A } | false",
                "interface T { String K = \"a\"; } | interface T { String K = \"b\"; } | false"
            })
    void theCheckTellsABreakFromAnAddition(String before, String after, boolean compatible, @TempDir Path folder)
            throws Exception {
        List<String> released = compiled(before, folder.resolve("before"));
        List<String> now = compiled(after, folder.resolve("after"));
        assertThat(catchThrowable(() -> assertKept(released, now)) == null).isEqualTo(compatible);
    }

    private static List<String> compiled(String type, Path folder) throws Exception {
        Path source = Files.writeString(
                Files.createDirectory(folder).resolve("T.java"),
                "import org.osgi.annotation.versioning.ProviderType; public " + type);
        String annotations = Path.of(ProviderType.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", annotations, source.toString()))
                .isZero();
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            Thread.currentThread().setContextClassLoader(loader);
            return JavaApi.lines(new ClassFileImporter().importPath(folder).get("T"))
                    .toList();
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
