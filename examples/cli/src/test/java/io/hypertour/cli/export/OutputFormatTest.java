package io.hypertour.cli.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.hypertour.cli.engine.GeoCoordinates;
import io.hypertour.cli.engine.Sheet;
import io.hypertour.cli.engine.TourInstance;
import io.hypertour.problem.Metric;
import io.hypertour.problem.PathEnds;
import io.hypertour.problem.Tsp;
import io.hypertour.tsplib.TsplibInstance;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class OutputFormatTest {

    private static final List<String> NAMES = List.of("=1+1", "<b>&\"Ö\"\1", "a;-b");
    private static final Tsp TRIANGLE = Tsp.ofPoints(new double[] {0, 1.5, 0}, new double[] {0, 0, 2});

    @Test
    void csvHasTheUsersRowsInOrderAndKeepsFormulasText() throws IOException {
        assertThat(written(OutputFormat.CSV, places(',', false, -0.0001, 10, 20))
                        .lines())
                .containsExactly(
                        "\uFEFFvisit,node_,node,'@lon,distance_to_next,distance_so_far",
                        "1,3,a;'-b,20.0,2,0",
                        "2,1,'=1+1,-1.0E-4,1.5,2",
                        "3,2,\"<b>&\"\"Ö\"\"\1\",10.0,2.5,3.5");
    }

    @Test
    void csvKeepsSemicolonsAndDecimalCommasAndAnOpenPathHasNoLastLeg() throws IOException {
        TourInstance open = places(';', true, 0, 10, 20).withTsp(TRIANGLE.withEnds(PathEnds.open()));

        assertThat(written(OutputFormat.CSV, open)).contains(";1,5;2\r\n").endsWith(";0;3,5\r\n");
        assertThat(written(OutputFormat.TSV, open)).contains("\t1,5\t2\r\n");
    }

    @Test
    void csvOfABareInstanceHasItsCoordinates() throws IOException {
        assertThat(written(OutputFormat.CSV, TourInstance.of("bare", TRIANGLE)).lines())
                .startsWith("visit,node,x,y,distance_to_next,distance_so_far", "1,3,0,2,2,0");
    }

    @Test
    void gpxIsARouteOfNamedPointsThatReturns() throws Exception {
        List<Element> points = elements(written(OutputFormat.GPX, places(',', false, -0.0001, 180, 20)), "rtept");

        assertThat(points.get(0).getNamespaceURI()).isEqualTo("http://www.topografix.com/GPX/1/1");
        assertThat(points)
                .extracting(point -> point.getAttribute("lat") + " " + point.getAttribute("lon") + " "
                        + point.getTextContent().strip())
                .containsExactly("30 20 a;-b", "10 -0.0001 =1+1", "20 -180 <b>&\"Ö\"\uFFFD", "30 20 a;-b");
    }

    @Test
    void geoJsonPutsLongitudesFirst() throws IOException {
        JsonNode features = features(places(',', false, 1, 2, 3));

        assertThat(features.at("/0/geometry"))
                .hasToString("{\"type\":\"LineString\",\"coordinates\":[[3,30],[1,10],[2,20],[3,30]]}");
        assertThat(features.at("/3/properties/name").asText()).isEqualTo(NAMES.get(1));
        assertThat(features.at("/3/geometry/coordinates")).hasToString("[2,20]");
    }

    @Test
    void geoJsonCutsLegsAtTheDateLine() throws IOException {
        assertThat(features(places(',', false, -170, -170, 170)).at("/0/geometry/coordinates"))
                .hasToString("[[[170,30],[180,20]],[[-180,20],[-170,10],[-170,20],[-180,25]],[[180,25],[170,30]]]");
    }

    @Test
    void svgHasNorthUpKeepsTheDateLineWholeAndShowsNamesAsText() throws Exception {
        String svg = written(OutputFormat.SVG, places(',', false, 175, -175, 179));

        List<Element> dots = elements(svg, "circle");
        assertThat(number(dots.get(0), "cx")).isLessThan(number(dots.get(2), "cx"));
        assertThat(number(dots.get(2), "cx")).isLessThan(number(dots.get(1), "cx"));
        assertThat(number(dots.get(2), "cy")).isLessThan(number(dots.get(0), "cy"));
        assertThat(elements(svg, "text")).extracting(Element::getTextContent).contains("<b>&\"Ö\" ", "=1+1");
        assertThat(pointsOnPaths(svg))
                .isEqualTo(IntStream.of(2, 0, 1, 2)
                        .mapToObj(city -> List.of(number(dots.get(city), "cx"), number(dots.get(city), "cy")))
                        .toList());
    }

    @Test
    void svgShowsTheDirectionAndMakesRoomForAWideName() throws Exception {
        String name = "W".repeat(50);
        Sheet sheet = new Sheet(List.of(), List.of(List.of(name), List.of("B")), List.of(name, "B"), ',', false);
        Tsp north = Tsp.ofPoints(new double[2], new double[] {0, 9}).withEnds(PathEnds.open());
        TourInstance path = new TourInstance(TsplibInstance.of("p", north), Optional.of(sheet), Optional.empty());
        StringWriter svg = new StringWriter();

        OutputFormat.SVG.write(svg, path, path.plan(new int[] {0, 1}));

        String[] corners = elements(svg.toString(), "polygon")
                .getFirst()
                .getAttribute("points")
                .split("[ ,]", -1);
        assertThat(Integer.parseInt(corners[1]))
                .as("the tip is above the base")
                .isLessThan(Integer.parseInt(corners[3]));
        Element label = elements(svg.toString(), "text").getFirst();
        assertThat(label.getTextContent()).isEqualTo(name);
        assertThat(svg.toString()).contains(">From " + name + " to B<");
        // A W is about as wide as the font is high.
        assertThat(number(label, "x") + 50 * 130)
                .isLessThan(number(elements(svg.toString(), "rect").getFirst(), "width"));
    }

    @Test
    void svgOfALongTourHasEveryLeg() throws Exception {
        int[] order = IntStream.range(0, 25_000).toArray();
        double[] x = IntStream.of(order).asDoubleStream().toArray();
        TourInstance line = TourInstance.of("line", Tsp.ofPoints(x, new double[x.length]));
        StringWriter svg = new StringWriter();

        OutputFormat.SVG.write(svg, line, line.plan(order));

        assertThat(pointsOnPaths(svg.toString()))
                .hasSize(order.length + elements(svg.toString(), "path").size());
    }

    @Test
    void aTableIsDrawnFromItsDistancesAndSaysSoButGivesNoMap() throws Exception {
        TourInstance table = TourInstance.of("table", Tsp.ofMatrix(new long[][] {{0, 3, 4}, {3, 0, 5}, {4, 5, 0}}));
        String svg = written(OutputFormat.of(Path.of("A.SVG")), table);
        List<List<Integer>> corners = pointsOnPaths(svg);
        double[] legs = IntStream.range(0, 3)
                .mapToDouble(i -> Math.hypot(
                        corners.get(i + 1).get(0) - corners.get(i).get(0),
                        corners.get(i + 1).get(1) - corners.get(i).get(1)))
                .toArray();

        assertThat(legs[0] / legs[2]).isCloseTo(0.8, within(0.001));
        assertThat(legs[1] / legs[2]).isCloseTo(0.6, within(0.001));
        assertThat(svg).contains("laid out from their distances");
        assertThat(written(OutputFormat.SVG, TourInstance.of("points", TRIANGLE)))
                .doesNotContain("laid out");
        assertThatThrownBy(() -> OutputFormat.GPX.require(table, Path.of("a.gpx")))
                .hasMessageContainingAll("latitudes", ".svg");
    }

    @Test
    void svgLeadsALegRoundTheBackOfTheWorldAndNamesTheEnds() throws Exception {
        TourInstance world = places(',', false, -110, 0, 110).withTsp(TRIANGLE.withEnds(PathEnds.open()));
        String svg = written(OutputFormat.SVG, world);
        String[] pieces = elements(svg, "path").getFirst().getAttribute("d").split("M", -1);

        // The first leg goes east from 110 to -110 degrees: 140 of the 220 that span the grid's 10,000 units.
        assertThat(pieces).hasSize(3);
        assertThat(pieces[1]).contains("l6364 ");
        assertThat(pieces[2]).startsWith("-").contains("l6364 ");
        assertThat(svg).contains("From a;-b to ");
    }

    @Test
    void tsplibsDegreesAndMinutesBecomeDecimalDegrees() throws Exception {
        Tsp geo = Tsp.ofPoints(Metric.GEO, new double[] {16.30, 0, -20.45}, new double[] {96.06, 0, -0.30});
        TourInstance instance = TourInstance.of("geo", geo);

        assertThat(features(instance).at("/0/geometry/coordinates"))
                .hasToString("[[-0.5,-20.75],[96.1,16.5],[0,0],[-0.5,-20.75]]");
        assertThat(elements(written(OutputFormat.GPX, instance), "rtept").get(1).getAttribute("lat"))
                .isEqualTo("16.5");
    }

    @Test
    void csvKeepsASignedNameTextAndDropsTheFiguresOfAnEarlierRoute() throws IOException {
        List<String> names = List.of("+44", "-5", "6");
        List<List<String>> rows =
                names.stream().map(name -> List.of("9", name, "-5", "9", "9")).toList();
        List<String> header = List.of("visit", "name", "x", "distance_to_next", "distance_so_far");
        TourInstance again = new TourInstance(
                TsplibInstance.of("again", TRIANGLE),
                Optional.of(new Sheet(header, rows, names, ',', false)),
                Optional.empty());

        assertThat(written(OutputFormat.CSV, again).lines())
                .containsExactly(
                        "visit,node,name,x,distance_to_next,distance_so_far",
                        "1,3,6,-5,2,0",
                        "2,1,'+44,-5,1.5,2",
                        "3,2,'-5,-5,2.5,3.5");
    }

    private static TourInstance places(char separator, boolean decimalComma, double... longitudes) {
        List<List<String>> rows = IntStream.range(0, 3)
                .mapToObj(city -> List.of(NAMES.get(city), Double.toString(longitudes[city])))
                .toList();
        return new TourInstance(
                TsplibInstance.of("places", TRIANGLE),
                Optional.of(new Sheet(List.of("node", "@lon"), rows, NAMES, separator, decimalComma)),
                Optional.of(new GeoCoordinates(new double[] {10, 20, 30}, longitudes)));
    }

    private static String written(OutputFormat format, TourInstance instance) throws IOException {
        StringWriter text = new StringWriter();
        format.write(text, instance, instance.plan(new int[] {2, 0, 1}));
        return text.toString();
    }

    private static JsonNode features(TourInstance instance) throws IOException {
        return new ObjectMapper()
                .readTree(written(OutputFormat.GEOJSON, instance))
                .get("features");
    }

    private static List<Element> elements(String xml, String name) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<List<Integer>> pointsOnPaths(String svg) throws Exception {
        List<List<Integer>> points = new ArrayList<>();
        for (Element path : elements(svg, "path")) {
            String[] numbers = path.getAttribute("d").substring(1).split("[ l]", -1);
            int x = 0;
            int y = 0;
            for (int i = 0; i < numbers.length; i += 2) {
                x += Integer.parseInt(numbers[i]);
                y += Integer.parseInt(numbers[i + 1]);
                points.add(List.of(x, y));
            }
        }
        return points;
    }

    private static int number(Element element, String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }
}
