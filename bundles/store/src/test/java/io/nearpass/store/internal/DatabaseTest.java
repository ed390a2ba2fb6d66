package io.nearpass.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearpass.api.NearpassException;
import io.nearpass.api.store.ElementStore;
import io.nearpass.api.store.Intake;
import io.nearpass.api.store.PageRequest;
import io.nearpass.astro.BuiltInData;
import io.nearpass.formats.UtcTime;
import io.nearpass.testing.Configs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.data.DataContext;

class DatabaseTest {
    private static final DataContext DATA = BuiltInData.newContext();
    private static final UtcTime TIME = new UtcTime(DATA);

    @TempDir
    private Path folder;

    private Database open(DataSource hosts) {
        return new Database(Configs.of(StoreConfig.class, Map.of("folder", folder.toString())), DATA, hosts);
    }

    private static byte[] sets(String... daysAndMotions) {
        return Stream.of(daysAndMotions)
                .map(set ->
                        "7,O'NEIL; DROP TABLE job,2026-03-" + set.replace(" ", "T00:00:00,") + ",0.001,98,1,2,3,-0.0\n")
                .collect(Collectors.joining(
                        "",
                        "NORAD_CAT_ID,OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,"
                                + "INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR\n",
                        ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void aHostsDataSourceTakesThePlaceOfTheFolder() {
        JdbcDataSource memory = new JdbcDataSource();
        memory.setURL("jdbc:h2:mem:host;DB_CLOSE_DELAY=-1");
        new ElementHistory(open(memory)).add("a", sets("01 15"));
        assertThat(new ElementHistory(open(memory)).history("007"))
                .singleElement()
                .satisfies(set -> assertThat(set.object().name()).isEqualTo("O'NEIL; DROP TABLE job"));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theCatalogueHasEachObjectsNearestSetAndAReissueReplacesItsFirst() {
        Database database = open(null);
        ElementStore store = new ElementHistory(database);
        store.add("a", sets("10 14", "01 13", "20 15"));
        assertThat(store.add("b", sets("10 14.5", "20 15")))
                .extracting(Intake::added, Intake::duplicates)
                .containsExactly(1, 1);
        assertThat(Stream.of("02-01", "03-05", "03-06", "03-14", "03-16", "04-01")
                        .map(day -> store.catalog(TIME.parse("2026-" + day).orElseThrow())
                                        .get(0)
                                        .meanMotion()
                                * 43_200
                                / Math.PI)
                        .map(motion -> Math.round(10 * motion)))
                .containsExactly(130L, 130L, 145L, 145L, 150L, 150L);
        assertThat(store.objects("neil", PageRequest.FIRST).items().get(0).sets())
                .isEqualTo(3);
        database.close();
    }

    @Test
    @Tag("slow")
    void theFileDoesNotKeepWhatWasDeleted() {
        Database database = open(null);
        new ElementHistory(database).add("a", sets("01 15"));
        for (int i = 0; i < 30; i++) {
            database.write(sql ->
                    sql.update("DELETE FROM original") + sql.insert("original (content)", (Object) new byte[5 << 20]));
        }
        assertThat(folder.resolve("nearpass.mv.db").toFile().length()).isLessThan(100 << 20);
        assertThat(new ElementHistory(database).history("7")).hasSize(1);
        assertThat(database.problems()).isEmpty();
        database.close();
    }

    @Test
    void aFailedChangeLeavesNothing() {
        Database database = open(null);
        assertThatThrownBy(() -> database.write(sql -> sql.insert("notification (body)", "x") + sql.update("NONSENSE")))
                .isInstanceOf(NearpassException.class);
        assertThat(database.<Long>read(sql -> sql.count("FROM notification"))).isZero();
        database.close();
    }

    @Test
    void aMigrationThatWasCutOffRunsAgainAndALaterVersionIsRefused() {
        Database first = open(null);
        first.write(sql -> sql.update("DROP TABLE approach") + sql.update("DELETE FROM schema_version"));
        first.close();
        Database second = open(null);
        second.write(sql ->
                sql.count("FROM approach") + sql.update("INSERT INTO schema_version VALUES (?)", Schema.VERSION + 1));
        second.close();
        Database third = open(null);
        assertThatThrownBy(() -> third.read(sql -> 0)).hasMessageContaining("from a later Nearpass");
        third.close();
    }
}
