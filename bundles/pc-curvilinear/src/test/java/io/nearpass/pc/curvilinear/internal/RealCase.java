package io.nearpass.pc.curvilinear.internal;

import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.astro.BuiltInData;
import io.nearpass.formats.CdmReader;
import io.nearpass.testing.SharedData;
import java.util.List;
import java.util.Map;

/** A reference conjunction with its row of expected values. */
record RealCase(Conjunction conjunction, Map<String, String> row) {
    static List<RealCase> in(String folder) {
        CdmReader reader = new CdmReader(BuiltInData.newContext());
        return SharedData.table(folder + "/expected.csv").stream()
                .map(row -> {
                    ConjunctionMessage message = reader.readOne(SharedData.path(folder + "/" + row.get("file")));
                    double radius = Double.parseDouble(row.get("hbr_m"));
                    return new RealCase(Conjunction.of(message.primary(), message.secondary(), radius), row);
                })
                .toList();
    }

    double number(String column) {
        return Double.parseDouble(row.get(column));
    }

    String name() {
        return row.get("file");
    }
}
