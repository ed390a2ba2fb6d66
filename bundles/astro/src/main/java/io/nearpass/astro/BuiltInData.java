package io.nearpass.astro;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orekit.data.DataContext;
import org.orekit.data.DirectoryCrawler;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;

/**
 * An Orekit data context that needs no download: it knows the leap seconds, but no Earth orientation. Safe across
 * threads.
 */
public final class BuiltInData {
    /** Year and month, as yyyymm, from which TAI - UTC was 10 s, 11 s, and so on (IERS Bulletin C). */
    private static final int[] LEAP_MONTHS = {
        197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507,
        198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701
    };

    private static final int FIRST_OFFSET = 10;

    private BuiltInData() {}

    /** Returns a new context. Orekit's static default context is not touched. */
    public static DataContext newContext() {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        equip(context, Optional.empty());
        return context;
    }

    /** Returns a new context with the Orekit data of a folder, and the built-in leap seconds if that has none. */
    public static DataContext newContext(Path folder) {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        equip(context, Optional.of(folder));
        return context;
    }

    /** Gives a new context the data of a folder, if there is one, and then the built-in data. */
    public static void equip(LazyLoadedDataContext context, Optional<Path> folder) {
        // Without any provider Orekit would fall back on the orekit.data.path system property.
        context.getDataProvidersManager().addProvider((supported, visitor, manager) -> false);
        folder.ifPresent(path -> {
            context.getDataProvidersManager().addProvider(new DirectoryCrawler(path.toFile()));
            context.getDataProvidersManager().getFiltersManager().addFilter(new SpaceWeatherFilter());
            context.getTimeScales().addDefaultUTCTAIOffsetsLoaders();
        });
        context.getTimeScales().addUTCTAIOffsetsLoader(BuiltInData::leapSeconds);
    }

    private static List<OffsetModel> leapSeconds() {
        List<OffsetModel> offsets = new ArrayList<>();
        for (int month : LEAP_MONTHS) {
            DateComponents start = new DateComponents(month / 100, month % 100, 1);
            offsets.add(new OffsetModel(start, FIRST_OFFSET + offsets.size()));
        }
        return offsets;
    }
}
