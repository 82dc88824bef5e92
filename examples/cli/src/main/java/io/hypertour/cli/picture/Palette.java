package io.hypertour.cli.picture;

import java.util.List;

/** Colours that are easy to tell apart, as lines on white and behind white text. */
public final class Palette {

    private static final List<String> COLOURS = List.of(
            "#2166ac", "#d9730d", "#1e9470", "#c23b52", "#7d55c0", "#8a6a3f", "#c454a5", "#5c6878", "#8c9116",
            "#1795ad");

    private Palette() {}

    /** Returns the colour of the route or entrant with this index. They repeat after ten. */
    public static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }
}
