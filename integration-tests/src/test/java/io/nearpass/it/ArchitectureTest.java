package io.nearpass.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Domain;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import io.nearpass.api.anomaly.AnomalyDetector;
import io.nearpass.api.covariance.CorrelationModel;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.it.support.Distribution;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.orekit.annotation.DefaultDataContext;
import org.orekit.data.DataContext;
import org.orekit.frames.FramesFactory;
import org.orekit.time.AbsoluteDate;

/** The rules between modules, checked on the bundles as shipped. */
class ArchitectureTest {
    private static final ArchRule NO_DEFAULT_DATA = noClasses()
            .should()
            .accessTargetWhere(
                    DescribedPredicate.describe("it uses Orekit's default data", ArchitectureTest::usesDefaultData));

    private static boolean usesDefaultData(JavaAccess<?> access) {
        return access.getTarget().isAnnotatedWith(DefaultDataContext.class)
                || access.getTargetOwner().isAnnotatedWith(DefaultDataContext.class)
                || access.getTargetOwner().isEquivalentTo(DataContext.class)
                        && access.getName().endsWith("etDefault");
    }

    private static List<Domain> manifests(String prefix) throws IOException {
        List<Domain> manifests = new ArrayList<>();
        for (Path jar : Distribution.bundles(prefix)) {
            manifests.add(Domain.domain(jar.toFile()));
        }
        return manifests;
    }

    private static boolean isProvider(Domain bundle) {
        return Stream.of(
                        PropagationAdapter.class,
                        CloseApproachDetector.class,
                        CovarianceModel.class,
                        CorrelationModel.class,
                        AnomalyDetector.class,
                        PcEstimator.class)
                .anyMatch(type -> bundle.get("Provide-Capability", "").contains(type.getName()));
    }

    private static Stream<String> ourImports(Domain bundle) {
        return bundle.getImportPackage().keySet().stream().filter(name -> name.startsWith("io.nearpass."));
    }

    @Test
    void providersImportOnlyApiAstroAndLibrariesAndExportNothing() throws IOException {
        assertThat(manifests("nearpass-"))
                .filteredOn(ArchitectureTest::isProvider)
                .isNotEmpty()
                .allSatisfy(provider -> {
                    String name = provider.get("Bundle-SymbolicName");
                    assertThat(ourImports(provider))
                            .as(name)
                            .allMatch(imported -> imported.matches("io\\.nearpass\\.(api|astro)(\\..*)?"));
                    assertThat(provider.getExportPackage().keySet()).as(name).isEmpty();
                });
    }

    @Test
    void apiDependsOnNoOtherModule() throws IOException {
        assertThat(manifests("nearpass-api"))
                .singleElement()
                .satisfies(api -> assertThat(ourImports(api))
                        .isSubsetOf(api.getExportPackage().keySet()));
    }

    @Test
    void noBundleExportsItsInternalsOrRequiresAnotherByName() throws IOException {
        assertThat(manifests("nearpass-")).isNotEmpty().allSatisfy(bundle -> {
            assertThat(bundle.getExportPackage().keySet()).noneMatch(name -> name.contains(".internal"));
            assertThat(bundle.getRequireBundle().keySet()).isEmpty();
        });
    }

    @Test
    void nothingTouchesOrekitsDefaultDataContext() throws IOException {
        List<URL> jars = new ArrayList<>();
        for (Path jar : Distribution.bundles("nearpass-")) {
            if (!jar.getFileName().toString().matches("nearpass-orekit-\\d.*")) {
                jars.add(jar.toUri().toURL());
            }
        }
        NO_DEFAULT_DATA.check(new ClassFileImporter().importUrls(jars));
    }

    @Test
    void theDefaultDataRuleFindsEachKindOfUse() {
        JavaClasses offender = new ClassFileImporter().importClasses(Offender.class);

        assertThat(NO_DEFAULT_DATA.evaluate(offender).getFailureReport().getDetails())
                .hasSize(4);
    }

    private static final class Offender {
        List<Object> uses(AbsoluteDate date) {
            return List.of(
                    DataContext.getDefault(), FramesFactory.getGCRF(), AbsoluteDate.J2000_EPOCH, date.toString());
        }
    }
}
