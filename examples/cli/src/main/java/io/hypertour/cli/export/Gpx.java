package io.hypertour.cli.export;

import io.hypertour.cli.engine.GeoCoordinates;
import io.hypertour.cli.output.Xml;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A tour, or each vehicle's route, as a GPX 1.1 route of named points, which navigation devices follow in order. */
final class Gpx {

    private Gpx() {}

    static void write(Writer out, Itinerary itinerary) throws IOException {
        GeoCoordinates globe = itinerary.globe().orElseThrow();
        Xml.document(out, xml -> {
            xml.open("gpx", "xmlns", "http://www.topografix.com/GPX/1/1", "version", "1.1", "creator", "Hypertour");
            List<int[]> routes = itinerary.plan().sequences();
            for (int route = 0; route < routes.size(); route++) {
                xml.open("rte");
                xml.text("name", itinerary.title(route));
                for (int stop : itinerary.travelled(routes.get(route))) {
                    // GPX allows -180 but not 180.
                    double longitude = globe.longitude()[stop] == 180 ? -180 : globe.longitude()[stop];
                    xml.open(
                            "rtept",
                            "lat",
                            Itinerary.number(globe.latitude()[stop]),
                            "lon",
                            Itinerary.number(longitude));
                    xml.text("name", itinerary.label(stop));
                    xml.close();
                }
                xml.close();
            }
            xml.close();
        });
    }
}
