package io.nearpass.formats.internal.oem;

import io.nearpass.formats.internal.ndm.Section;
import java.util.List;

/** One segment of an OEM as it is written, alike for KVN and XML. */
record OemBlock(Section metadata, List<Section> states, List<Section> covariances) {

    boolean hasData() {
        return !states.isEmpty() || !covariances.isEmpty();
    }
}
