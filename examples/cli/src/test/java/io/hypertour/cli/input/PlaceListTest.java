package io.hypertour.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.GeoCoordinates;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceListTest {

    private static final double[][] TRIANGLE = {{0, 1.5, 2.5}, {1.5, 0, 2}, {2.5, 2, 0}};
    private static final String PLANE = "name,x,y\nA,1,1\nB,2.5,1\nC,2.5,3\n";
    private static final String EUROPE = "Paris,48.86,2.35\nRome,41.9,12.51\nOslo,59.91,10.75\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLANE,
                "A,1,1\nB,2.5,1\nC,2.5,3",
                "1,1\n2.5,1\n2.5,3",
                "name,x,y\n-,km,km\nA,1,1\nB,2.5,1\nC,2.5,3",
                "name,x,y\nA,1,1\nname,x,y\nB,2.5,1\nC,2.5,3",
                "Points x, y\nOrt,Ost,Nord\nA,1,1\nB,2.5,1\nC,2.5,3",
                "Type: TSP\n" + PLANE,
                "name,x,y\nA,１,1\nB,２．５,1\nC,2.5,3",
                "1,5;1\n3;1\n3;3",
                "1,5 1,5\n3,0 1,5\n3,0 3,5",
                "1,1,1\n2,2.5,1\n3,2.5,3",
                "3\n0  1 1\n1  2.5 1\n2  2.5 3",
                "3\n1 1 1\n2 2.5 1\n3 2.5 3\nEOF",
                "Ort,East,North\n,m,m\nA,1,1\nB,2.5,1\nC,2.5,3",
                "# x y\n1 1\n2.5 1\n2.5 3",
                "#,x,y\n7,1,1\n9,2.5,1\n# a remark\n4,2.5,3",
                "Y (m)|weight|X (m)\n1|7|1\n1|8|2.5\n3|9|2.5",
                "name,x,y,2020\nA,1,1,5\nB,2.5,1,6\nC,2.5,3,7",
                "Ort;Ost;Nord\nA;1;1\nB;2,5;1\nC;2,5;3",
                "address,x,y\n10 High St 90210 CA,1,1\n11 Low St 90211 CA,2.5,1\n12 Mid St 90212 CA,2.5,3",
                "name,x,y,from,to\nA,1,1,8,9\nA,2.5,1,8,9\nA,2.5,3,8,9",
                "name,x,y,note\nA,1,1,first\nB,2.5,1\nC,2.5,3",
                "x;y\n1.001;1\n1.002,5;1\n1.002,5;3",
                "x,y\n\"1,001\",1\n\"1,002.5\",1\n\"1,002.5\",3",
                "x,y\n\u22121,1e0\n+.5,1.\n5E-1,3"
            })
    void readsPointsInThePlane(String text) {
        Reading reading = Reading.of(text);

        assertThat(reading.distances()).isDeepEqualTo(TRIANGLE);
        assertThat(reading.instance().globe()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,lat,lon\nQuito,0,-78.25\nSouth,-45,-168.25",
                "stop_lon,stop_lat,x,y\n-78.25,0,1,2\n-168.25,-45,3,4",
                "Längengrad;Breitengrad\n281,750;0\n191,750;-45",
                "Latitude (deg),long name,Long\n0,a,-78.25\n-45,b,-168.25",
                "lat,lng\n0 N,78.25 W\nS 45,W168.25",
                "Quito,78°15'W,0°0'0\"N\nSouth,168°15′W,45°S",
                "Quito,0,-78.25\nSouth,-45,-168.25",
                "1\t-78.25\t0\n2\t-168.25\t-45"
            })
    void readsPlacesOnEarth(String text) {
        Reading reading = Reading.of(text);

        GeoCoordinates globe = reading.instance().globe().orElseThrow();
        assertThat(globe.latitude()).containsExactly(0, -45);
        assertThat(globe.longitude()).containsExactly(-78.25, -168.25);
        // Every point 90 degrees west of one on the equator is a quarter of the globe away.
        assertThat(reading.distances()[0][1]).isCloseTo(6371 * Math.PI / 2, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lat=2,lon=3", "lat,lon", "name,lat,lon", "-,Latitude,lng", "lon=3, lat=2, name=1"})
    void columnsSettleWhichIsTheLatitude(String columns) {
        Reading reading = Reading.of(EUROPE, "--columns", columns);

        assertThat(reading.instance().globe().orElseThrow().latitude()).containsExactly(48.86, 41.9, 59.91);
        assertThat(reading.sheet().names()).containsExactly("Paris", "Rome", "Oslo");
        assertThat(reading.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,where\nQuito,\"0.0, -78.25\"\nSouth,\"-45, -168.25\"",
                "name;GPS\nQuito;0.0,-78.25\nSouth;-45.0,-168.25",
                "name;location\nQuito;0,0, -78,25\nSouth;-45,0, -168,25",
                "Quito\t(0.0, -78.25)\nSouth\t(-45, -168.25)",
                "name,lon/lat\nQuito,-78.25 0\nSouth,-168.25 -45",
                "name,place\nQuito,0°0'N 78°15'W\nSouth,45°S 168°15'W",
                "WKT,customer\nPOINT (-78.25 0),Quito\nPOINT(-168.25 -45),South",
                "Stops;\nwho;geom\nQuito;\"SRID=4326;POINT Z (-78.25 0 2850)\"\nSouth;\"SRID=4326;POINT Z (-168.25 -45 0)\""
            })
    void readsBothCoordinatesFromOneCell(String text) {
        Reading reading = Reading.of(text);

        GeoCoordinates globe = reading.instance().globe().orElseThrow();
        assertThat(globe.latitude()).containsExactly(0, -45);
        assertThat(globe.longitude()).containsExactly(-78.25, -168.25);
        assertThat(reading.sheet().names()).containsExactly("Quito", "South");
    }

    @Test
    void pointsInOneCellMayBeFlatOrInAnotherOrder() {
        assertThat(Reading.of("WKT\nPOINT (1001 1)\nPOINT (1002.5 1)\nPOINT (1002.5 3)")
                        .distances())
                .isDeepEqualTo(TRIANGLE);
        assertThat(Reading.of("Rome;12.5, 41.9\nOslo;10.7, 59.9", "--columns", "lon,lat")
                        .instance()
                        .globe()
                        .orElseThrow()
                        .latitude())
                .containsExactly(41.9, 59.9);
        Reading.assertRefused("name;at\nRome;41.9, 12.5\nOslo;59.9\nBern;46.9, 7.4", 3, "59.9");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,population,area\n1,5000,12.5\n2,800,40.25",
                "name,age,salary\nAnn,31,52000\nBob,45,61000",
                "name,height,mass\nAnn,172.5,68.3\nBob,181.2,80.1",
                "town,lat,visitors\nRome,41.9,120\nOslo,59.9,15"
            })
    void titlesThatNameNoPositionAreNoCoordinates(String text) {
        Reading.assertRefused(text, 1, "no coordinate columns");
        assertThat(Reading.of(text, "--columns", "x=2,y=3").instance().size()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            demand            | 4          | true
            Weight (kg)       | 2.5        | true
            ready_time        | 60         | true
            Window End        | 12:30      | true
            when              | 8:00-12:00 | true
            serviceTime       | 10         | true
            priority          | high       | true
            deadline          | noon       | true
            q                 | 4          | true
            population        | 5000       | false
            distance_to_next  | 7          | false
            delivery_address  | 1 High St  | false
            """)
    void namesTheColumnsWhoseRulesATourDoesNotKeep(String title, String cell, boolean warns) {
        List<String> notes = Reading.of("name,x,y," + title + "\nA,1,1," + cell + "\nB,2,5," + cell)
                .notes();

        assertThat(notes).hasSize(warns ? 1 : 0).allMatch(note -> note.contains("Not used: column 4 (" + title + ")"));
    }

    @Test
    void findsARuleThatOnlyTheLastRowHas() {
        assertThat(Reading.of("x,y,due\n" + "1,1,\n".repeat(300) + "2,2,9:00").notes())
                .singleElement()
                .asString()
                .contains("(due)");
    }

    @Test
    void warnsOfDegreesUnderXAndY() {
        assertThat(Reading.of("name,y,x\n" + EUROPE).notes())
                .singleElement()
                .asString()
                .contains("--columns lon=3,lat=2");
        assertThat(Reading.of("name,y,x\n" + EUROPE, "--columns", "x,y").notes())
                .isEmpty();
        assertThat(Reading.of("x,y\n3.25,47.11\n44.82,2.57\n20.31,19.99").notes())
                .isEmpty();
    }

    @Test
    void oneKnownTitleSettlesBothAxes() {
        assertThat(Reading.of("name,Est,latitude\nRome,12,41\nOslo,10,59").distances())
                .isDeepEqualTo(Reading.of("lat,lon\n41,12\n59,10").distances());
    }

    @Test
    void theColumnNumbersOfADataFrameAreNoPlace() {
        assertThat(Reading.of(",0,1\n0,0,0\n1,3,4\n2,6,8\n3,9,12").distances()[0])
                .containsExactly(0, 5, 10, 15);
        assertThat(Reading.of("0,1\n0.25,0.5\n0.75,0.5").notes())
                .anyMatch(note -> note.contains("numbers the columns"));
    }

    @Test
    void namesTheCauseWhenThereAreNoTwoCoordinates() {
        Reading.assertRefused("name,x,y\n#1 Store,,\nB,2,1", 2, "is missing");

        Reading.assertRefused("1,2,3,4,0\n2,3,4,0,1\n3,4,0,1,2\n4,0,1,2,3\n0,1,2,3,4".replace("1", "7"), 1, "diagonal");
        Reading.assertRefused(PLANE, 1, "Maybe you meant name?", "--columns", "x=2,y=3,name=nmae");
    }

    @Test
    void columnsGoByTitleAndMayAddAHeight() {
        String text = "Code,Up,Who,East,2020,North\na,0,Ann,0,9,0\nb,6,Bob,2,9,3\n";

        Reading reading = Reading.of(text, "--columns", "x=east,y=North,z=Up,name=Who");

        assertThat(reading.distances()[0][1]).isEqualTo(7);
        assertThat(reading.sheet().names()).containsExactly("Ann", "Bob");
        assertThat(Reading.of("name,size,x,y\nA,7,0,0\nB,9,3,4", "--columns", "name,x,y")
                        .distances()[0][1])
                .isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,3            | names no role
            lat=2          | needs both lat and lon
            lat=2,y=3      | do not go together
            x=2,y=2        | two roles
            x=2,x=3        | x twice
            x=2,height=3   | (height=3)
            x=2,y=4        | from 1 to 3
            x=0,y=2        | from 1 to 3
            x=east,y=3     | No column has the title (east). Maybe give its number, or one of name, x, y.
            """)
    void refusesWrongColumns(String columns, String cause) {
        assertThatThrownBy(() -> Reading.of(PLANE, "--columns", columns))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void keepsTheUsersRowsWithRepeatedNamesAndPoints() {
        Reading reading = Reading.of("id;City;x;y;note;\n1;\"A;\nB\";0,5;1;=1+1\n2;C;0,5;1\n3;C;2;1;;\n");

        assertThat(reading.sheet().header()).containsExactly("id", "City", "x", "y", "note");
        assertThat(reading.sheet().rows())
                .containsExactly(
                        List.of("1", "A;\nB", "0,5", "1", "=1+1"),
                        List.of("2", "C", "0,5", "1", ""),
                        List.of("3", "C", "2", "1", ""));
        assertThat(reading.sheet().names()).containsExactly("A;\nB", "C", "C");
        assertThat(reading.sheet().separator()).isEqualTo(';');
        assertThat(reading.sheet().decimalComma()).isTrue();
        assertThat(reading.distances()[0]).containsExactly(0, 0, 1.5);
    }

    @Test
    void keepsThePrecisionOfCoordinatesBelowOne() {
        assertThat(Reading.of("0.123456789,0.5\n0.123456792,0.500000004\n0.9,0.1")
                        .distances()[0][1])
                .isCloseTo(5e-9, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lyon,,/A,1,1/B,2,2              | line 1 (Lyon)
            x,y/1,1/# closed/2,2            | line 3 (# closed)
            Tokyo,139.69,35.69/Rome,12,41   | column 3 as latitude and column 2 as longitude
            name,x,y,size/A,1,1,5/B,2,7     | Line 3 has only 3 of 4 cells
            name,x,y/"A,1,1/B",2,2/C,3,3    | A quoted cell on line 2
            Lyon,p,q/A,1,1/B,2,2            | Line 1 is taken as the header
            x,y,z/1,2,3/4,5,6               | z is not used
            """)
    void saysWhatItAssumes(String text, String note) {
        assertThat(Reading.of(text.replace('/', '\n')).notes()).anyMatch(said -> said.contains(note));
    }

    static Stream<Arguments> faults() {
        String usa = "Juneau,58.3,-134.42\nDenver,39.74,-104.98\nBoise,43.61,-116.24\nSalem,144.93,-123.03\n";
        return Stream.of(
                arguments("", 1, "empty"),
                arguments("name,x,y\n\n", 1, "No row of data"),
                arguments("4\n1 5 5\n2 7 9\n3 8 1\nEOF", 1, "The count is 4, but 3 rows follow"),
                arguments("Dear reader\nthis is prose", 1, "not two columns of numbers"),
                arguments(EUROPE, 1, "--columns lat=2,lon=3 or lon=2,lat=3 or x=2,y=3"),
                arguments("town,a,b\n" + EUROPE, 1, "column 2 (a) and column 3 (b)"),
                arguments("12.34,95.67\n45.11,3.25\n77.77,50.05", 1, "Nothing tells"),
                arguments(EUROPE + EUROPE.replace("41.9", "141.9"), 1, "Nothing tells"),
                arguments("A,5,6,7\nB,8,1,3", 1, "3 columns hold numbers"),
                arguments("lat,lon,latitude\n1,2,3", 1, "Both column 1 (lat) and column 3 (latitude)"),
                arguments("name,lat,lon\n" + EUROPE.replace("41.9", "91.9"), 3, "latitude (91.9) is beyond 90"),
                arguments("name,lat,lon\n" + EUROPE.replace("2.35", "361"), 2, "longitude (361) is beyond 360"),
                arguments("name,lat,lon\n" + EUROPE.replace("41.9", "41.9 E"), 3, "(41.9 E)"),
                arguments(usa, 4, "latitude (144.93) is beyond 90"),
                arguments(PLANE.replace("B,2.5", "B,"), 3, "x coordinate in column 2 (x) is missing"),
                arguments(PLANE.replace("2.5,3", "2.5"), 4, "y coordinate in column 3 (y) is missing"),
                arguments(PLANE.replace("B,2.5", "B,NaN"), 3, "(NaN) is not a finite number"),
                arguments(PLANE.replace("B,2.5", "B,1e999"), 3, "(1e999) is not a finite number"),
                arguments(PLANE.replace("B,2.5", "B,0x1p3"), 3, "(0x1p3)"),
                arguments(PLANE.replace("B,2.5", "B,1e300"), 3, "too large"),
                arguments(PLANE.replace("B,2.5", "B,2,5"), 3, "4 cells, but the header has 3"),
                arguments(PLANE.replace("C,2.5", "C,\"2,5\""), 4, "decimal point of the other numbers"),
                arguments(PLANE.replace("A,", "\"A\r\nA\",").replace("2.5,3", "?,3"), 5, "(?)"),
                arguments(PLANE.replace("B", "\"B"), 3, "never closes"),
                arguments(PLANE.replace("B", "\"B\" side"), 3, "closing quote"),
                arguments(PLANE + "Total,6,5", 5, "totals"),
                arguments("A,n/a,n/a\nB,1,2\nC,3,4", 1, "(n/a)"),
                arguments("A,abc,2\nB,1,2\nC,3,4", 1, "(abc)"),
                arguments("x;y\n850;12\n1.234;7", 3, "point in 1.234 may mark decimals or thousands"),
                arguments("x\ty\n1,234\t5", 2, "--decimal point or --decimal comma"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesLineAndCause(String text, int line, String cause) {
        Reading.assertRefused(text, line, cause);
    }

    @ParameterizedTest
    @CsvSource({"point, 848.766", "comma, 384"})
    void theDecimalOptionSettlesADoubt(String mark, double distance) {
        assertThat(Reading.of("x;y\n850;7\n1.234;7", "--decimal", mark).distances()[0][1])
                .isEqualTo(distance);
    }
}
