package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.api.InputException;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.astro.BuiltInData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.orekit.data.DataContext;

/** Small made-up inputs, and short ways to read them. */
final class Samples {
    static final DataContext CONTEXT = BuiltInData.newContext();
    static final CdmReader CDM_READER = new CdmReader(CONTEXT);
    static final String KVN = resource("crossing.cdm");
    static final String XML = toXml(KVN);
    static final String LINE_1 = signed("1 00901U 98067AB  24060.51234567 -.00001234  00000-0 -11606-4 0  999");
    static final String LINE_2 = signed("2 00901  51.6416  47.4627 0006703 130.5360   5.0288 15.7212539156353");
    static final String TLE = LINE_1 + "\n" + LINE_2 + "\n";
    static final String CSV = """
            miss_minor_m,miss_major_m,sigma_minor_m,sigma_major_m,hbr_m
            10.5,-200,30,400.25,5
            """;

    private Samples() {}

    private static String resource(String name) {
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the same fields as XML, each on the line that it had. */
    static String toXml(String kvn) {
        return kvn.replaceAll("(?m)^COMMENT (.*)$", "<COMMENT>$1</COMMENT>")
                        .replaceFirst("CCSDS_CDM_VERS.*", "<?xml version=\"1.0\"?><cdm version=\"1.0\"><body>")
                        .replaceAll("(?m)^(\\w+) = ([-\\d.E+]+) \\[(.*)]$", "<$1 units=\"$3\">$2</$1>")
                        .replaceAll("(?m)^(\\w+) = (.*)$", "<$1>$2</$1>")
                + "</body></cdm>\n";
    }

    /** Appends the checksum to 68 columns. */
    static String signed(String line) {
        return line
                + line.replace('-', '1')
                                .chars()
                                .filter(Character::isDigit)
                                .map(c -> c - '0')
                                .sum()
                        % 10;
    }

    static Source source(String text) {
        return Source.of("sample", text.getBytes(StandardCharsets.UTF_8));
    }

    static Collected<ConjunctionMessage> cdms(Source source) {
        Collected<ConjunctionMessage> found = new Collected<>();
        CDM_READER.read(source, found);
        return found;
    }

    static Collected<OrbitData> sets(Source source) {
        Collected<OrbitData> found = new Collected<>();
        new CatalogReader(CONTEXT).read(source, found);
        return found;
    }

    static Collected<EncounterPlane> planes(Source source) {
        Collected<EncounterPlane> found = new Collected<>();
        new PlaneCaseReader().read(source, found);
        return found;
    }

    static ConjunctionMessage cdm(String text) {
        return onlyItem(cdms(source(text)));
    }

    static <T> T onlyItem(Collected<T> found) {
        assertThat(found.errors()).isEmpty();
        assertThat(found.items()).hasSize(1);
        return found.items().get(0);
    }

    static InputException onlyError(Collected<?> found) {
        assertThat(found.errors()).hasSize(1);
        return found.errors().get(0);
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    static byte[] zip(String... contents) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (int i = 0; i < contents.length; i++) {
                ZipEntry entry = new ZipEntry("files/" + i);
                entry.setTimeLocal(LocalDateTime.of(2024, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(contents[i].getBytes(StandardCharsets.UTF_8));
            }
        }
        return packed.toByteArray();
    }
}
