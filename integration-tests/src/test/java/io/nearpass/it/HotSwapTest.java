package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearpass.it.fixture.command.EchoCommand;
import io.nearpass.it.fixture.estimator.ConstantEstimator;
import io.nearpass.it.support.Assessor;
import io.nearpass.it.support.Assessor.Answer;
import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Eventually;
import io.nearpass.it.support.TestBundle;
import io.nearpass.standalone.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;

/** Estimators and settings come and go in a running Felix, and each next assessment follows. */
class HotSwapTest {
    private static final Answer FIRST = Answer.constant("1.0.0", 0.25);
    private static final Answer SECOND = Answer.constant("2.0.0", 0.5);

    private final List<String> problems = new CopyOnWriteArrayList<>();
    private Path home;
    private Path jar;
    private Host host;
    private Assessor assessor;

    @BeforeEach
    void prepare(@TempDir Path folder) throws IOException {
        home = Files.createDirectory(folder.resolve("my home"));
        jar = home.resolve("deploy/estimator.jar");
        host = new Host(problems::add);
    }

    @AfterEach
    void stop() {
        host.close();
    }

    private void start() throws Exception {
        host.start(Distribution.BUNDLES, home, List.of());
        assessor = new Assessor(host.context());
    }

    private Path configure(String folder, String text) throws IOException {
        return Files.writeString(Files.createDirectories(home.resolve(folder)).resolve("io.nearpass.engine.cfg"), text);
    }

    private void awaitAnswer(Answer expected) throws Exception {
        Eventually.holds(() -> assertThat(assessor.assess()).isEqualTo(expected));
    }

    private void awaitProblem(String... parts) throws Exception {
        Eventually.holds(
                () -> assertThat(problems).anySatisfy(line -> assertThat(line).contains(parts)));
    }

    @Test
    void followsTheFrameworkApiAtOnce() throws Exception {
        start();
        Answer builtIn = assessor.assess();
        assertThat(builtIn.bundle()).startsWith("io.nearpass.");

        Bundle bundle = host.context().installBundle("estimator", TestBundle.estimator("1.0.0", "0.25").stream());
        bundle.start();
        assertThat(assessor.assess()).isEqualTo(FIRST);

        bundle.update(TestBundle.estimator("2.0.0", "0.5").stream());
        assertThat(assessor.assess()).isEqualTo(SECOND);
        assertThat(assessor.assess(ConstantEstimator.ID)).isEqualTo(SECOND);

        bundle.uninstall();
        assertThat(assessor.assess()).isEqualTo(builtIn);
        assertThatThrownBy(() -> assessor.assess(ConstantEstimator.ID)).hasMessageContainingAll("constant", "disc");
        assertThat(problems).isEmpty();
    }

    @Test
    void stopsNoBundleWhileASettingIsTakingEffect() throws Exception {
        start();
        BundleContext context = host.context();
        Bundle bundle = context.installBundle("estimator", TestBundle.estimator("1.0.0", "0.25").stream());
        bundle.start();
        CompletableFuture<Integer> stateAtTheEnd = new CompletableFuture<>();
        ConfigurationListener slow = event -> CompletableFuture.runAsync(
                        () -> stateAtTheEnd.complete(bundle.getState()),
                        CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS))
                .join();
        context.registerService(ConfigurationListener.class, slow, null);
        context.getService(context.getServiceReference(ConfigurationAdmin.class))
                .getConfiguration("example")
                .update(FrameworkUtil.asDictionary(Map.of("key", "value")));

        host.close();

        assertThat(stateAtTheEnd.join()).isEqualTo(Bundle.ACTIVE);
        assertThat(problems).isEmpty();
    }

    @Test
    void followsTheDeployFolder() throws Exception {
        start();
        Answer builtIn = assessor.assess();

        TestBundle.estimator("1.0.0", "0.25").writeTo(jar);
        awaitAnswer(FIRST);
        TestBundle.estimator("2.0.0", "0.5").writeTo(jar);
        awaitAnswer(SECOND);
        Files.delete(jar);
        awaitAnswer(builtIn);
        assertThat(problems).isEmpty();
    }

    @Test
    void keepsTheOldBundleWhileTheNewIsHalfWritten() throws Exception {
        TestBundle.estimator("1.0.0", "0.25").writeTo(jar);
        start();
        assertThat(assessor.assess()).isEqualTo(FIRST);

        byte[] update = TestBundle.estimator("2.0.0", "0.5").bytes();
        Files.write(jar, Arrays.copyOf(update, update.length / 2));
        awaitProblem("estimator.jar", "not a complete jar");
        assertThat(assessor.assess()).isEqualTo(FIRST);

        Files.write(jar, update);
        awaitAnswer(SECOND);
    }

    @Test
    void namesAMissingRequirementOnceAndStartsTheBundleWhenItArrives() throws Exception {
        TestBundle.estimator("1.0.0", "0.25")
                .with("Require-Capability", "licence;filter:='(licence=gold)'")
                .writeTo(jar);
        start();
        assertThat(assessor.assess().bundle()).startsWith("io.nearpass.");

        TestBundle.of("test.licence", EchoCommand.class)
                .with("Provide-Capability", "licence;licence=gold")
                .writeTo(home.resolve("deploy/licence.jar"));
        awaitAnswer(FIRST);
        assertThat(problems).containsExactly(jar + " does not resolve: missing (licence=gold)");
    }

    @Test
    void replacesACopyOnceTheOriginalIsGone() throws Exception {
        TestBundle.estimator("1.0.0", "0.25").writeTo(jar);
        TestBundle.estimator("1.0.0", "0.75").writeTo(home.resolve("deploy/rebuilt.jar"));
        start();
        awaitProblem("rebuilt.jar", "cannot be installed");
        assertThat(assessor.assess()).isEqualTo(FIRST);

        Files.delete(jar);
        awaitAnswer(Answer.constant("1.0.0", 0.75));
    }

    @Test
    void reportsAComponentThatFailsInOneLine() throws Exception {
        TestBundle.estimator("1.0.0", "broken").writeTo(jar);
        start();
        assertThatThrownBy(() -> assessor.assess(ConstantEstimator.ID)).hasMessageContaining("constant");
        assertThat(assessor.assess("disc").id()).isEqualTo("disc");
        assertThat(problems).singleElement().asString().contains("ConstantEstimator", "broken");
    }

    @Test
    void appliesSettingsBeforeTheFirstAssessmentAndThenLive() throws Exception {
        TestBundle.estimator("1.0.0", "0.25").writeTo(jar);
        Path general = configure("etc", "\uFEFFdefault.estimator = disc \r\n");
        start();
        assertThat(assessor.assess().id()).isEqualTo("disc");

        Path override = configure("deploy", "default.estimator = curvilinear");
        awaitAnswer(assessor.assess("curvilinear"));
        Files.delete(override);
        awaitAnswer(assessor.assess("disc"));
        Files.delete(general);
        awaitAnswer(FIRST);
        assertThat(problems).isEmpty();
    }

    @Test
    void ranksAProviderByItsSettings() throws Exception {
        TestBundle.estimator("1.0.0", "0.25").writeTo(jar);
        Files.writeString(jar.resolveSibling(ConstantEstimator.class.getName() + ".cfg"), "service.ranking = -1000");
        start();
        assertThat(assessor.assess().bundle()).startsWith("io.nearpass.");
        assertThat(assessor.assess(ConstantEstimator.ID)).isEqualTo(FIRST);
    }
}
