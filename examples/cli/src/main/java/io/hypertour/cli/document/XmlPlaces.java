package io.hypertour.cli.document;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.input.CellGrid;
import io.hypertour.cli.input.InputSource;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the places of a GPX or KML file. It takes no document type, so it resolves no entity and opens nothing else. */
final class XmlPlaces {

    private static final int DEEPEST = 50;
    private static final Map<String, MapPlaces.Kind> GPX_POINTS = Map.of(
            "wpt", MapPlaces.Kind.POINT, "rtept", MapPlaces.Kind.ROUTE_POINT, "trkpt", MapPlaces.Kind.LINE_POINT);
    private static final Pattern AROUND_COMMA = Pattern.compile(" ?, ?");
    private static final Pattern SPACES = Pattern.compile("\\s++");

    /** The text of a KML {@code coordinates} element. */
    private record Coordinates(MapPlaces.Kind kind, String text) {}

    private final XMLStreamReader xml;
    private final InputSource origin;
    private final MapPlaces places;
    /** The elements that are open, the innermost first. */
    private final Deque<String> open = new ArrayDeque<>();

    private final StringBuilder text = new StringBuilder();

    // What is known of the point or placemark that is open.
    private final Map<String, String> properties = new LinkedHashMap<>();
    private final List<Coordinates> shapes = new ArrayList<>();
    private List<String> position = List.of();
    private String field = "";
    private int line;

    private XmlPlaces(XMLStreamReader xml, InputSource origin) {
        this.xml = xml;
        this.origin = origin;
        places = new MapPlaces(origin);
    }

    static CellGrid read(String document, InputSource origin) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Files often use a prefix that they do not declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // The JDK counts each &amp; towards these limits, though no other entity can be defined here.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            return new XmlPlaces(factory.createXMLStreamReader(new StringReader(document.stripLeading())), origin)
                    .readAll();
        } catch (XMLStreamException e) {
            throw origin.error(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
                    "The XML is malformed. Maybe the file is cut short, or a & or < in a name is not escaped.");
        }
    }

    private CellGrid readAll() throws XMLStreamException {
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.DTD ->
                    throw error("This is HTML, or XML with a document type, which is not read. GPX and KML need none.");
                case XMLStreamConstants.START_ELEMENT ->
                    start(xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1));
                case XMLStreamConstants.END_ELEMENT -> end(open.pop(), Objects.requireNonNullElse(open.peek(), ""));
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
                default -> {}
            }
        }
        return places.grid();
    }

    private void start(String element) {
        if (open.isEmpty() && !element.equals("gpx") && !element.equals("kml")) {
            throw error("Of XML, only GPX and KML are read, but this is " + InputSource.quote(element)
                    + ". Maybe export the data as CSV.");
        } else if (open.size() == DEEPEST) {
            throw error("The elements are nested deeper than the limit of " + DEEPEST + ".");
        }
        open.push(element);
        text.setLength(0);
        if (GPX_POINTS.containsKey(element) || element.equals("Placemark")) {
            line = xml.getLocation().getLineNumber();
            properties.clear();
            shapes.clear();
            if (GPX_POINTS.containsKey(element)) {
                position = List.of(attribute("lat"), attribute("lon"));
            }
        } else if (element.equals("Data") || element.equals("SimpleData")) {
            field = attribute("name");
        } else if (element.equals("NetworkLink")) {
            origin.note("The link on line " + xml.getLocation().getLineNumber() + " is not followed.");
        }
    }

    private void end(String element, String parent) {
        String content = text.toString().strip();
        text.setLength(0);
        boolean ofPlace = GPX_POINTS.containsKey(parent) || parent.equals("Placemark");
        MapPlaces.Kind kind = GPX_POINTS.get(element);
        if (kind != null) {
            places.add(kind, line, position.get(0), position.get(1), properties);
        } else if (element.equals("Placemark")) {
            endPlacemark();
        } else if (element.equals("coordinates") && (parent.equals("Point") || parent.equals("LineString"))) {
            shapes.add(new Coordinates(
                    parent.equals("Point") ? MapPlaces.Kind.POINT : MapPlaces.Kind.LINE_POINT, content));
        } else if (element.equals("SimpleData") || (element.equals("value") && parent.equals("Data"))) {
            properties.put(field, content);
        } else if (ofPlace && element.matches("name|type|address")) {
            properties.put(element, content);
        }
    }

    /** KML writes longitude, latitude and height with commas between them, and spaces between points. */
    private void endPlacemark() {
        if (shapes.isEmpty()) {
            places.skip(line);
        }
        for (Coordinates shape : shapes) {
            SPACES.splitAsStream(AROUND_COMMA
                            .matcher(SPACES.matcher(shape.text()).replaceAll(" "))
                            .replaceAll(","))
                    .forEach(point -> {
                        String[] parts = point.split(",", -1);
                        if (parts.length < 2 || parts.length > 3) {
                            throw origin.error(
                                    line,
                                    "The coordinates (" + InputSource.quote(point) + ") are not longitude,latitude.");
                        }
                        places.add(
                                shape.kind(),
                                line,
                                parts[1],
                                parts[0],
                                shape.kind() == MapPlaces.Kind.POINT ? properties : Map.of());
                    });
        }
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private BadInputException error(String cause) {
        return origin.error(xml.getLocation().getLineNumber(), cause);
    }
}
