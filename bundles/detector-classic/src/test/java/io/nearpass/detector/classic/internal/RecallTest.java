package io.nearpass.detector.classic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.detector.grid.internal.GridDetector;
import io.nearpass.testing.SharedData;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecallTest {
    @Test
    void agreeWithTheGridForTwoHours() {
        compare(7200, 25_000);
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(doubles = {5000, 25_000})
    void agreeWithTheGridForADay(double radius) {
        compare(86_400, radius);
    }

    private static void compare(double seconds, double radius) {
        DetectionTask task = Comparison.task(SharedData.path("catalog/spacetrack-2024-09-17.tle"), seconds, radius);
        List<CloseApproach> reference = Comparison.run(new GridDetector(), task);
        assertThat(reference).hasSizeGreaterThan(20);

        assertRecall(new SmartSieveDetector(), task, reference, 0);
        assertRecall(new AlfanoNegronDetector(), task, reference, 0);
        assertRecall(new HootsDetector(), task, reference, reference.size() / 100);
        assertRecall(new SecularDetector(), task, reference, reference.size() / 100);
    }

    private static void assertRecall(
            CloseApproachDetector detector, DetectionTask task, List<CloseApproach> reference, int misses) {
        List<CloseApproach> found = Comparison.run(detector, task);
        String name = detector.getClass().getSimpleName();
        assertThat(Comparison.unmatched(reference, found))
                .as("missed by %s", name)
                .hasSizeLessThanOrEqualTo(misses);
        assertThat(Comparison.unmatched(found, reference))
                .as("extra in %s", name)
                .isEmpty();
        assertThat(found).as(name).hasSizeLessThanOrEqualTo(reference.size());
    }
}
