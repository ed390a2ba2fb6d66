package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands and links of the README and the manual. */
@DisabledOnOs(OS.WINDOWS)
class DocumentsTest {
    /** A block of commands, and perhaps the output that the page shows for its last. */
    private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n([^`]*)```\n(?:\n```text\n([^`]*)```)?");

    /** These run on, or build; other tests cover them. */
    private static final Pattern ELSEWHERE = Pattern.compile(".*(mvn |java -jar|nearpass serve|KARAF_HOME|my-pc).*");

    static List<String> manual() throws IOException {
        try (Stream<Path> docs = Files.list(Distribution.CHECKOUT.resolve("docs"))) {
            return docs.map(file -> "docs/" + file.getFileName())
                    .filter(name -> name.endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void theReadmeRunsAndPrintsWhatItShows(@TempDir Path folder) throws Exception {
        assertThat(run("README.md", folder)).isPositive();
    }

    @Test
    void theCompletionKnowsCommandsOptionsAndInstalledIds(@TempDir Path folder) throws Exception {
        String script = """
            source <("$0" completion)
            for COMP_LINE in 'nearpass fore' 'nearpass avoid --write-op' 'nearpass assess --estimator rare'; do
                COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_nearpass; echo "${COMPREPLY[*]}"
            done""";
        assertThat(new Shell(folder)
                        .start(Path.of("bash"), "-c", script, Distribution.LAUNCHER.toString())
                        .finish()
                        .out()
                        .lines())
                .containsExactly("forecast", "--write-opm", "rare-event");
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("manual")
    void everyPageOfTheManualRunsAndPrintsWhatItShows(String page, @TempDir Path folder) throws Exception {
        long shown = Files.readAllLines(Distribution.CHECKOUT.resolve(page)).stream()
                .filter(line -> line.startsWith("./nearpass")
                        && !ELSEWHERE.matcher(line).matches())
                .count();
        assertThat(run(page, folder)).isGreaterThanOrEqualTo((int) shown);
    }

    /** Runs a page's commands in a folder that looks like the checkout, and returns their number. */
    private static int run(String page, Path folder) throws Exception {
        List<Path> links = List.of(
                Files.createSymbolicLink(folder.resolve("nearpass"), Distribution.LAUNCHER),
                Files.createSymbolicLink(folder.resolve("examples"), Distribution.CHECKOUT.resolve("examples")));
        int count = 0;
        for (MatchResult block : BLOCK.matcher(Files.readString(Distribution.CHECKOUT.resolve(page)))
                .results()
                .toList()) {
            String printed = "";
            for (String line : block.group(1)
                    .replace("\\\n", "")
                    .lines()
                    .filter(ELSEWHERE.asMatchPredicate().negate())
                    .toList()) {
                Shell.Result result = new Shell(folder)
                        .start(Path.of("bash"), "-o", "pipefail", "-c", line)
                        .finish();
                assertThat(result.code()).as("%s%n%s", line, result.err()).isZero();
                printed = result.out();
                count++;
            }
            if (block.group(2) != null) {
                // Three dots stand for what the page leaves out.
                assertThat(printed)
                        .containsSubsequence(Stream.of(block.group(2).split("(?m)^\\.\\.\\.\n"))
                                .filter(part -> !part.isEmpty())
                                .toList());
            }
        }
        for (Path link : links) {
            Files.delete(link); // JUnit warns of a link that leaves its folder.
        }
        return count;
    }

    @ParameterizedTest
    @ValueSource(strings = "README.md")
    @MethodSource("manual")
    void everyLinkLeadsSomewhere(String page) throws IOException {
        Path file = Distribution.CHECKOUT.resolve(page);
        for (MatchResult link : Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
                .matcher(Files.readString(file))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .strip()
                                        .replace(' ', '-')))
                        .contains(link.group(2));
            }
        }
    }
}
