package io.nearpass.propagation.sgp4.internal;

import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.astro.BuiltInData;
import io.nearpass.testkit.PropagationAdapterContract;
import java.util.List;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;

class ContractTest extends PropagationAdapterContract {
    private static final DataContext DATA = BuiltInData.newContext();

    @Override
    protected PropagationAdapter adapter() {
        return new Sgp4Adapter(DATA);
    }

    @Override
    protected List<OrbitData> orbits() {
        return List.of(set(15.5, 1e-3), set(9, 0.25), set(2.006, 0.7), set(1.0027, 1e-4));
    }

    private static ElementSet set(double revolutionsADay, double eccentricity) {
        AbsoluteDate epoch = new AbsoluteDate(2025, 6, 1, DATA.getTimeScales().getUTC());
        return new ElementSet(
                SpaceObject.of("1"), epoch, revolutionsADay * 2 * Math.PI / 86_400, eccentricity, 1.1, 2, 3, 4, 2e-4);
    }
}
