package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever is done to a file, a reader answers with items or input errors, and throws nothing. */
class MutationTest {
    private static final List<String> TOKENS = List.of(
            "\n",
            " ",
            "\t",
            "=",
            "[",
            "]",
            "<",
            ">",
            "&",
            "\"",
            ",",
            ";",
            "-",
            ".",
            "0",
            "9",
            "e308",
            "e-400",
            "NaN",
            "\0",
            "<!--",
            "<![CDATA[",
            "<!DOCTYPE a [",
            "&#0;",
            "**",
            "/",
            "(",
            "99999999999999999999",
            "\u0663",
            "\u00df");

    @Property(seed = "1", tries = 3000)
    void cdms(@ForAll long seed, @ForAll boolean xml) {
        assertAnswered(Samples.cdms(mutated(xml ? Samples.XML : Samples.KVN, seed)));
    }

    @Property(seed = "1", tries = 2000)
    void flatCdms(@ForAll long seed, @ForAll boolean json) {
        assertAnswered(Samples.cdms(mutated(json ? SpaceTrackTest.JSON : SpaceTrackTest.CSV, seed)));
    }

    @Property(seed = "1", tries = 3000)
    void elementSets(@ForAll long seed) {
        assertAnswered(Samples.sets(mutated("NAME\n" + Samples.TLE, seed)));
    }

    @Property(seed = "1", tries = 3000)
    void orbitMessages(@ForAll long seed) {
        List<String> forms = List.of(OmmTest.KVN, OmmTest.XML, OmmTest.JSON, OmmTest.CSV, OemTest.KVN, OemTest.XML);
        assertAnswered(Samples.sets(mutated(forms.get(Math.floorMod(seed, forms.size())), seed)));
    }

    @Property(seed = "1", tries = 3000)
    void statesAndStarlink(@ForAll long seed) {
        List<String> forms = List.of(StatesTest.OPM, StatesTest.VCM, StatesTest.STARLINK);
        assertAnswered(Samples.sets(mutated(forms.get(Math.floorMod(seed, forms.size())), seed)));
    }

    @Property(seed = "1", tries = 1000)
    void errorModelsAndMatrices(@ForAll long seed) {
        assertAnswered(ModelInputsTest.models(mutated(ModelInputsTest.VERSION_1, seed)));
        assertAnswered(ModelInputsTest.matrices(mutated("1 2 3\n4 5 6\n7 8 9e1\n", seed)));
    }

    @Property(seed = "1", tries = 2000)
    void planeCases(@ForAll long seed) {
        assertAnswered(Samples.planes(mutated(Samples.CSV + "1,2,3,4,5\n", seed)));
    }

    @Property(seed = "1", tries = 1000)
    void archives(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = random.nextBoolean() ? Samples.zip(Samples.TLE) : Samples.gzip(Samples.zip(Samples.TLE));
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        assertAnswered(Samples.sets(Source.of("sample", bytes)));
    }

    private static Source mutated(String original, long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at, at + random.nextInt(4), random.nextBoolean() ? "" : TOKENS.get(random.nextInt(TOKENS.size())));
        }
        return Samples.source(text.toString());
    }

    private static void assertAnswered(Collected<?> found) {
        assertThat(found.items().size() + found.errors().size()).isPositive();
        assertThat(found.errors())
                .allSatisfy(error -> assertThat(error.getMessage()).doesNotContainPattern("\\p{Cc}"));
    }
}
