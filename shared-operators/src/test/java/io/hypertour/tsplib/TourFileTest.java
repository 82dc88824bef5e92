package io.hypertour.tsplib;

import static io.hypertour.tsplib.Samples.POINTS;
import static io.hypertour.tsplib.Samples.read;
import static io.hypertour.tsplib.Samples.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TourFileTest {

    @Test
    void writesTheInstancesNodeNumbersAndReadsThemBack() throws IOException {
        TsplibInstance instance = read(POINTS.replace("4 0 40", "17 0 40"));
        StringBuilder file = new StringBuilder();

        Tsplib.writeTour(file, instance, new int[] {3, 1, 2, 0});

        assertThat(file.toString().replace('\n', '|'))
                .isEqualTo("NAME : box.tour|COMMENT : Length = 180|TYPE : TOUR|DIMENSION : 4|"
                        + "TOUR_SECTION|17|2|3|1|-1|EOF|");
        assertThat(Tsplib.readTour(stream(file.toString()), "t", instance)).containsExactly(3, 1, 2, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 3 2 4",
                "0 2 1 3",
                "1 3 2 4 1",
                "tour_section\n1 3\n2 4 -1 -1",
                "TOUR_SECTION\n1 3 2 4 -1\n1 2 3 4 -1\n-1\nEOF"
            })
    void readsToursAsProgramsWriteThem(String text) throws IOException {
        assertThat(Tsplib.readTour(stream(text), "t", read(POINTS))).containsExactly(0, 2, 1, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "TOUR_SECTION|1|2|2|4, line 4: The node (2) is visited twice",
        "TOUR_SECTION|1|2|3|9, line 5: The node (9) is not in box",
        "TOUR_SECTION|1|2|4|-1, line 5: The tour visits 3 of 4 nodes and misses node 3",
        "DIMENSION: 5|TOUR_SECTION|1, line 1: The DIMENSION is 5 but box has 4",
        "NAME: box, line 1: The file ends without its TOUR_SECTION"
    })
    void refusesWhatIsNoTour(String text, String message) {
        assertThatThrownBy(() -> Tsplib.readTour(stream(text.replace('|', '\n')), "t", read(POINTS)))
                .isInstanceOf(TsplibException.class)
                .hasMessageContaining(message);
    }
}
