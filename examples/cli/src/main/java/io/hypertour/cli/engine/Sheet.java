package io.hypertour.cli.engine;

import java.util.List;

/**
 * What the user's spreadsheet says about each city, kept so that a route can be written in their own terms. A distance
 * table or an edge list gives one column, of names.
 *
 * @param header the column titles; empty if the file has none
 * @param rows the user's cells, one row for each city, in the cities' order and all equally long
 * @param names one for each city, and not always distinct; empty if the file has none
 * @param separator the character between cells
 * @param decimalComma whether the file writes 1,5 for 1.5
 */
public record Sheet(
        List<String> header, List<List<String>> rows, List<String> names, char separator, boolean decimalComma) {}
