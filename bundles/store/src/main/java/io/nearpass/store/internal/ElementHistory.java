package io.nearpass.store.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.store.ElementStore;
import io.nearpass.api.store.Intake;
import io.nearpass.api.store.Page;
import io.nearpass.api.store.PageRequest;
import io.nearpass.api.store.StoredObject;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.ReadListener;
import io.nearpass.formats.Source;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The element store on a database. */
@Component
public final class ElementHistory implements ElementStore {
    private static final int BATCH = 2000;
    private static final String SETS = "SELECT s.*, o.id, o.name, o.designator FROM element_set s"
            + " LEFT JOIN space_object o ON o.id = s.object_id WHERE s.object_id = ?";

    private final Database database;

    @Activate
    public ElementHistory(@Reference Database database) {
        this.database = database;
    }

    @Override
    public Intake add(String name, byte[] content) {
        Tally<ElementSet> tally = new Tally<>(BATCH, batch -> database.grow(sql -> insert(sql, batch)));
        new CatalogReader(database.data()).read(Source.of(name, content), new ReadListener<>() {
            @Override
            public void item(OrbitData orbit) {
                if (orbit instanceof ElementSet set) {
                    tally.item(set);
                } else {
                    error(new InputException(
                            "store.orbit",
                            name + ", object " + orbit.object(),
                            0,
                            "the store takes element sets, not ephemerides or states"));
                }
            }

            @Override
            public void error(InputException error) {
                tally.error(error);
            }

            @Override
            public void warning(Finding warning) {
                tally.warning(warning);
            }
        });
        return tally.finish(List.of());
    }

    private static int insert(Sql sql, List<ElementSet> batch) throws SQLException {
        int added = 0;
        for (ElementSet set : batch) {
            String id = set.object().id();
            Optional<ElementSet> known = sql.first(SETS + " AND s.epoch = ?", ElementHistory::set, id, set.epoch());
            if (known.isPresent()) {
                if (elements(known.get()).equals(elements(set))) {
                    continue;
                }
                sql.update("DELETE FROM element_set WHERE object_id = ? AND epoch = ?", id, set.epoch());
            }
            sql.update(
                    "INSERT INTO element_set VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    Stream.concat(Stream.of(id, set.epoch()), elements(set).stream())
                            .toArray());
            note(sql, set, known.isPresent() ? 0 : 1);
            added++;
        }
        return added;
    }

    private static void note(Sql sql, ElementSet set, int more) throws SQLException {
        SpaceObject object = set.object();
        int found = sql.update(
                "UPDATE space_object SET sets = sets + ?, first_epoch ="
                        + " LEAST(first_epoch, ?), last_epoch = GREATEST(last_epoch, ?) WHERE id = ?",
                more,
                set.epoch(),
                set.epoch(),
                object.id());
        if (found == 0) {
            sql.update(
                    "INSERT INTO space_object VALUES (?, ?, ?, 1, ?, ?)",
                    object.id(),
                    object.name(),
                    object.designator(),
                    set.epoch(),
                    set.epoch());
        } else if (!object.name().isEmpty()) {
            sql.update(
                    "UPDATE space_object SET name = ?, designator = ? WHERE id = ? AND (last_epoch = ? OR name = '')",
                    object.name(),
                    object.designator(),
                    object.id(),
                    set.epoch());
        }
    }

    /** Adding zero turns a negative zero, which the database does not keep, into the other. */
    private static List<Double> elements(ElementSet set) {
        return Stream.of(
                        set.meanMotion(),
                        set.eccentricity(),
                        set.inclination(),
                        set.ascendingNode(),
                        set.argumentOfPerigee(),
                        set.meanAnomaly(),
                        set.bStar())
                .map(value -> value + 0.0)
                .toList();
    }

    @Override
    public Page<StoredObject> objects(String search, PageRequest slice) {
        String from = "FROM space_object WHERE POSITION(? IN LOWER(CONCAT_WS(' ', id, name))) > 0";
        String needle = Sql.needle(search);
        return database.read(sql -> new Page<>(
                sql.slice(
                        "SELECT * " + from + " ORDER BY sets DESC, LENGTH(id), id",
                        slice,
                        row -> new StoredObject(
                                object(row),
                                (int) row.whole("sets"),
                                new TimeSpan(row.date("first_epoch"), row.date("last_epoch"))),
                        needle),
                sql.count(from, needle)));
    }

    @Override
    public List<ElementSet> history(String id) {
        return database.read(sql -> sql.list(
                SETS + " ORDER BY s.epoch",
                ElementHistory::set,
                SpaceObject.of(id).id()));
    }

    @Override
    public List<ElementSet> catalog(AbsoluteDate time) {
        return database.read(sql -> {
            Map<String, ElementSet> nearest = new LinkedHashMap<>();
            List<ElementSet> latest = sql.list(
                    "SELECT s.*, o.id, o.name, o.designator FROM space_object o"
                            + " LEFT JOIN element_set s ON s.object_id = o.id AND s.epoch = o.last_epoch ORDER BY o.id",
                    ElementHistory::set);
            for (ElementSet set : latest) {
                nearest.put(set.object().id(), set);
            }
            for (String id : sql.list(
                    "SELECT id FROM space_object WHERE sets > 1 AND last_epoch > ?", row -> row.text("id"), time)) {
                for (String side : List.of(
                        " <= ? ORDER BY s.object_id DESC, s.epoch DESC", " > ? ORDER BY s.object_id, s.epoch")) {
                    sql.first(SETS + " AND s.epoch" + side + " FETCH FIRST 1 ROWS ONLY", ElementHistory::set, id, time)
                            .ifPresent(set -> nearest.merge(
                                    id,
                                    set,
                                    BinaryOperator.minBy(Comparator.comparingDouble(
                                            each -> Math.abs(each.epoch().durationFrom(time))))));
                }
            }
            return List.copyOf(nearest.values());
        });
    }

    @Override
    public void remove(String id) {
        String plain = SpaceObject.of(id).id();
        database.write(sql -> sql.update("DELETE FROM element_set WHERE object_id = ?", plain)
                + sql.update("DELETE FROM space_object WHERE id = ?", plain));
    }

    private static SpaceObject object(Row row) throws SQLException {
        return new SpaceObject(row.text("id"), row.text("name"), row.text("designator"));
    }

    private static ElementSet set(Row row) throws SQLException {
        return new ElementSet(
                object(row),
                row.date("epoch"),
                row.number("mean_motion"),
                row.number("eccentricity"),
                row.number("inclination"),
                row.number("ascending_node"),
                row.number("argument_of_perigee"),
                row.number("mean_anomaly"),
                row.number("b_star"));
    }
}
