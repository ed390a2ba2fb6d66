package io.nearpass.astro.internal;

import io.nearpass.astro.BuiltInData;
import org.orekit.bodies.CelestialBodies;
import org.orekit.data.DataContext;
import org.orekit.forces.gravity.potential.GravityFields;
import org.orekit.frames.Frames;
import org.orekit.models.earth.GeoMagneticFields;
import org.orekit.time.TimeScales;
import org.osgi.service.component.annotations.Component;

/** Offers the built-in data at the lowest ranking, so that any context that a host registers takes over. */
@Component(property = "service.ranking:Integer=" + Integer.MIN_VALUE)
public final class FallbackDataContext implements DataContext {
    private final DataContext builtIn = BuiltInData.newContext();

    @Override
    public TimeScales getTimeScales() {
        return builtIn.getTimeScales();
    }

    @Override
    public Frames getFrames() {
        return builtIn.getFrames();
    }

    @Override
    public CelestialBodies getCelestialBodies() {
        return builtIn.getCelestialBodies();
    }

    @Override
    public GravityFields getGravityFields() {
        return builtIn.getGravityFields();
    }

    @Override
    public GeoMagneticFields getGeoMagneticFields() {
        return builtIn.getGeoMagneticFields();
    }
}
