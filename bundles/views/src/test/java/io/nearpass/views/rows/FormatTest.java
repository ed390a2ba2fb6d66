package io.nearpass.views.rows;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.api.orbit.SpaceObject;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class FormatTest {
    private record Row(SpaceObject object, OptionalDouble value, List<String> notes) {}

    private static final Layout<Row> LAYOUT = new Layout<>(
            List.of(
                    Column.of("id", Row::object).shown("id"),
                    Column.<Row>of("name", row -> row.object().name()).shown("name"),
                    Column.of("value", Row::value).shown("value", "%.1f"),
                    Column.of("notes", Row::notes)),
            Row::notes);

    private static final List<Row> ROWS = List.of(
            new Row(new SpaceObject("007", "=1+1,\"x\"", ""), OptionalDouble.of(-0.1 - 0.2), List.of("a", "b")),
            new Row(new SpaceObject("X", "\033[2Jé", ""), OptionalDouble.empty(), List.of()));

    private static String write(Format format, List<Row> rows) {
        StringWriter out = new StringWriter();
        format.write(LAYOUT, rows, out);
        return out.toString();
    }

    @Test
    void csvKeepsPrecisionAndRunsNoFormula() {
        assertThat(write(Format.CSV, ROWS).lines())
                .containsExactly("id,name,value,notes", "7,\"'=1+1,\"\"x\"\"\",-0.30000000000000004,a; b", "X,?[2Jé,,");
    }

    @Test
    void jsonKeepsTypesAndText() {
        assertThat(write(Format.JSON, ROWS).lines())
                .containsExactly(
                        "[",
                        "{\"id\":7,\"name\":\"=1+1,\\\"x\\\"\",\"value\":-0.30000000000000004,"
                                + "\"notes\":[\"a\",\"b\"]},",
                        "{\"id\":\"X\",\"name\":\"\\u001B[2J\\u00E9\",\"value\":null,\"notes\":[]}",
                        "]");
    }

    @Test
    void tableAlignsAndShowsNoControlCode() {
        assertThat(write(Format.TABLE, ROWS).lines())
                .containsExactly(
                        "id  name      value", " 7  =1+1,\"x\"   -0.3", "    a", "    b", " X  ?[2Jé         -");
    }

    @Test
    void noRowsStillMakeADocument() {
        assertThat(write(Format.CSV, List.of())).isEqualTo("id,name,value,notes\n");
        assertThat(write(Format.JSON, List.of())).isEqualTo("[\n]\n");
    }
}
