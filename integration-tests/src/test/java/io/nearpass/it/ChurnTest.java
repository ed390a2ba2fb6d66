package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.it.support.Assessor;
import io.nearpass.it.support.Assessor.Answer;
import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Eventually;
import io.nearpass.it.support.TestBundle;
import io.nearpass.standalone.Host;
import java.io.ByteArrayInputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** An estimator comes, changes and goes, over and over, while four threads assess. */
class ChurnTest {
    private static final int CYCLES = 200;
    private static final int THREADS = 4;

    private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();

    @Test
    @Tag("slow")
    void losesNoResultAndLeavesNothingBehind(@TempDir Path home) throws Exception {
        byte[] first = TestBundle.estimator("1.0.0", "0.25").bytes();
        byte[] second = TestBundle.estimator("2.0.0", "0.5").bytes();
        try (Host host = new Host(problem -> {})) {
            host.start(Distribution.BUNDLES, home, List.of());
            Assessor assessor = new Assessor(host.context());
            Answer builtIn = assessor.assess();
            Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();

            AtomicBoolean going = new AtomicBoolean(true);
            Set<Answer> answers = ConcurrentHashMap.newKeySet();
            ExecutorService pool = Executors.newFixedThreadPool(THREADS);
            List<Future<?>> assessors = new ArrayList<>();
            try {
                for (int i = 0; i < THREADS; i++) {
                    assessors.add(pool.submit(() -> {
                        while (going.get()) {
                            answers.add(assessor.assess());
                        }
                    }));
                }
                for (int cycle = 0; cycle < CYCLES; cycle++) {
                    cycle(host.context(), first, second);
                }
            } finally {
                going.set(false);
                pool.shutdown();
            }
            for (Future<?> done : assessors) {
                done.get();
            }

            assertThat(answers)
                    .containsExactlyInAnyOrder(builtIn, Answer.constant("1.0.0", 0.25), Answer.constant("2.0.0", 0.5));
            // The framework starts one thread of its own at its first refresh.
            Eventually.holds(() -> assertThat(Thread.getAllStackTraces().keySet())
                    .filteredOn(thread -> !thread.getName().equals("FelixFrameworkWiring"))
                    .isSubsetOf(threadsBefore));
            Eventually.holds(() -> {
                System.gc();
                assertThat(loaders).hasSize(2 * CYCLES).allMatch(loader -> loader.get() == null);
            });
        }
    }

    private void cycle(BundleContext context, byte[] first, byte[] second) throws Exception {
        Bundle bundle = context.installBundle("estimator", new ByteArrayInputStream(first));
        bundle.start();
        loaders.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
        bundle.update(new ByteArrayInputStream(second));
        refresh(context, bundle);
        loaders.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
        bundle.uninstall();
        refresh(context, bundle);
    }

    private static void refresh(BundleContext context, Bundle bundle) throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        context.getBundle().adapt(FrameworkWiring.class).refreshBundles(List.of(bundle), event -> done.countDown());
        done.await();
    }
}
