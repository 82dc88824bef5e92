package io.hypertour.cli.report;

import io.hypertour.cli.results.InstanceInfo.Drawing;
import io.hypertour.cli.results.Ints;
import java.util.Arrays;
import java.util.List;

/** A tour, or the routes of several vehicles, as inline SVG. */
final class TourPicture {
    private static final int MARGIN = Drawing.SIDE / 40;
    private static final int MOST_DOTS = 300;

    private TourPicture() {}

    static String svg(Drawing drawing, List<Ints> routes, String colour) {
        int[] x = drawing.x().toArray();
        int[] y = drawing.y().toArray();
        int width = Arrays.stream(x).max().orElse(0);
        int height = Arrays.stream(y).max().orElse(0);
        StringBuilder svg = new StringBuilder("<svg role=\"img\" aria-label=\"Best tour\" viewBox=\"")
                .append(-MARGIN + " " + (-height - MARGIN) + " " + (width + 2 * MARGIN) + " " + (height + 2 * MARGIN))
                .append("\" stroke-width=\"")
                .append(Table.fixed(Math.min(1.5, 40 / Math.sqrt(x.length) + 0.1), 2))
                .append("\">");
        for (int r = 0; r < routes.size(); r++) {
            svg.append("<path stroke=\"")
                    .append(routes.size() == 1 ? colour : Column.colour(r))
                    .append("\" d=\"");
            int[] route = routes.get(r).toArray();
            for (int i = 0; i < route.length; i++) {
                // After "m", further pairs are lines relative to the point before.
                int dx = x[route[i]] - (i == 0 ? 0 : x[route[i - 1]]);
                int dy = y[route[i]] - (i == 0 ? 0 : y[route[i - 1]]);
                svg.append(i == 0 ? 'm' : ' ').append(dx).append(' ').append(-dy);
            }
            svg.append("z\"/>");
        }
        if (x.length <= MOST_DOTS) {
            svg.append("<path class=\"cities\" d=\"");
            for (int city = 0; city < x.length; city++) {
                svg.append('M').append(x[city]).append(' ').append(-y[city]).append("h0");
            }
            svg.append("\"/>");
        }
        return svg.append("</svg>").toString();
    }
}
