package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.it.support.Console;
import io.nearpass.it.support.Csv;
import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Eventually;
import io.nearpass.it.support.Examples;
import io.nearpass.it.support.Shell;
import io.nearpass.it.support.Shell.Result;
import io.nearpass.standalone.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From nothing to a hot-deployed estimator, as the manual tells it. */
@Tag("slow")
class ArchetypeTest {
    private static final String VERSION = System.getProperty("nearpass.version");

    @TempDir
    private Path folder;

    @Test
    void generatedProjectBuildsAnswersByIdAndGoesWithItsJar() throws Exception {
        Path repository = privateRepository();
        try {
            maven(
                    "org.apache.maven.plugins:maven-archetype-plugin:3.3.1:generate",
                    "-DarchetypeGroupId=io.nearpass",
                    "-DarchetypeArtifactId=nearpass-archetype",
                    "-DarchetypeVersion=" + VERSION,
                    "-DarchetypeCatalog=local",
                    "-DgroupId=org.example",
                    "-DartifactId=my-pc");
            assertThat(maven("-f", "my-pc", "package").out()).containsPattern("Tests run: [1-9]");
        } finally {
            unlink(repository);
        }

        try (Host host = new Host(System.err::println)) {
            host.start(Distribution.BUNDLES, folder, List.of());
            Console console = new Console(host.context());
            String assess = Examples.ASSESS + " --estimator my-pc --hbr 1";
            double exact = Csv.number(
                    console.rows(Examples.ASSESS + " --estimator disc --hbr 1").get(0), "pc");
            Path jar = Files.createDirectory(folder.resolve("deploy")).resolve("my-pc.jar");

            Files.copy(Distribution.only(folder.resolve("my-pc/target"), "*.jar"), jar);
            Eventually.holds(() -> assertThat(console.run(assess).code()).isZero());
            assertThat(Csv.number(console.rows(assess).get(0), "pc")).isCloseTo(exact, withinPercentage(0.1));

            Files.delete(jar);
            Eventually.holds(() -> assertThat(console.run(assess).err()).contains("unknown estimator 'my-pc'"));
        }
    }

    private Result maven(String... arguments) throws Exception {
        String[] all = Stream.concat(
                        Stream.of("-B", "-Dmaven.repo.local=" + folder.resolve("m2")), Stream.of(arguments))
                .toArray(String[]::new);
        Result result = new Shell(folder).start(Path.of("mvn"), all).finish();
        assertThat(result.code()).as(result.out()).isZero();
        return result;
    }

    /** Returns a local repository with this build installed in it, which links to the user's for all else. */
    private Path privateRepository() throws IOException {
        Path repository = folder.resolve("m2");
        Path shared = Path.of(System.getProperty("nearpass.localRepository"));
        Path ours = Files.createDirectories(repository.resolve("io/nearpass"));
        for (String level : List.of("", "io")) {
            try (Stream<Path> groups = Files.list(shared.resolve(level))) {
                for (Path group : groups.toList()) {
                    Path link = repository.resolve(shared.relativize(group));
                    if (!Files.exists(link)) {
                        Files.createSymbolicLink(link, group);
                    }
                }
            }
        }
        install(ours, "", "nearpass");
        for (String module : List.of("bundles", "bundles/api", "bundles/astro", "testkit", "features/archetype")) {
            install(ours, module, "nearpass-" + Path.of(module).getFileName());
        }
        return repository;
    }

    private static void install(Path group, String module, String artifact) throws IOException {
        String name = artifact + "-" + VERSION;
        Path target = Files.createDirectories(group.resolve(artifact).resolve(VERSION));
        Path source = Distribution.CHECKOUT.resolve(module);
        Files.copy(source.resolve("pom.xml"), target.resolve(name + ".pom"));
        if (Files.exists(source.resolve("target/" + name + ".jar"))) {
            Files.copy(source.resolve("target/" + name + ".jar"), target.resolve(name + ".jar"));
        }
    }

    /** JUnit warns of each link that leaves its folder. */
    private static void unlink(Path repository) throws IOException {
        try (Stream<Path> files = Files.walk(repository, 2)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }
}
