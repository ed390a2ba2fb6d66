package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.history.ErrorModel;
import io.nearpass.api.pc.CrossCovariance;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that covariance and correlation models take. */
class ModelInputsTest {
    /** A file of the first format version, which every later release must open. */
    static final String VERSION_1 = """
            [
            {"nearpass_error_model":1,"object_id":90001,"object_name":"ALPHA",\
            "first_epoch":"2026-01-01T00:00:00.000000Z","last_epoch":"2026-03-01T00:00:00.000000Z",\
            "sets":120,"span_s":864000.0,\
            "in_track_harmonics":1,"in_track_floor_m":50.0,"in_track_coefficients_m":[100.0,10.0,-5.0,200.0,0.0,0.0],\
            "normal_harmonics":0,"normal_floor_m":1.0,"normal_coefficients_m":[30.0,2.0],\
            "cross_track_harmonics":0,"cross_track_floor_m":60.0,"cross_track_coefficients_m":[40.0]}
            ]
            """;

    private static final ErrorModelFile FILE = new ErrorModelFile(Samples.CONTEXT);

    static Collected<ErrorModel> models(Source source) {
        Collected<ErrorModel> found = new Collected<>();
        FILE.read(source, found);
        return found;
    }

    static Collected<CrossCovariance> matrices(Source source) {
        Collected<CrossCovariance> found = new Collected<>();
        new CrossCovarianceReader().read(source, found);
        return found;
    }

    @Test
    void aModelFileIsReadAndWrittenBack() {
        ErrorModel model = Samples.onlyItem(models(Samples.source(VERSION_1)));
        assertThat(model.inTrack().at(2 * 86_400, Math.PI / 2)).isCloseTo(495, within(1e-9));
        assertThat(model.normal().at(86_400, 1)).isEqualTo(32);
        assertThat(model.crossTrack().at(0, 0)).isEqualTo(60);
        StringWriter written = new StringWriter();
        FILE.write(List.of(model), written);
        assertThat(written).hasToString(VERSION_1);
    }

    @Test
    void aLaterVersionIsRefused() {
        assertThat(Samples.onlyError(models(Samples.source(VERSION_1.replace("model\":1", "model\":2"))))
                        .key())
                .isEqualTo("model.version");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# RTN\n1 2.5 3\n4 5 6\n7 8 9\n",
                "R,T,N\n1,2.5,3\n4,5,6\n7,8,9",
                "1, 2.5, 3\n4, 5, 6\n7, 8, 9",
                "1;2,5;3\n4;5;6\n7;8;9\n",
                "1\t2,5\t3\n4\t5\t6\n7\t8\t9\n"
            })
    void aMatrixIsReadInEveryUsualForm(String text) {
        CrossCovariance cross = Samples.onlyItem(matrices(Samples.source(text)));
        assertThat(cross.get(0, 1)).isEqualTo(2.5);
        assertThat(cross.get(2, 0)).isEqualTo(7);
    }
}
