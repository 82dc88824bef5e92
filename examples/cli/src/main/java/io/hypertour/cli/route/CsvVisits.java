package io.hypertour.cli.route;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.hypertour.cli.engine.Sheet;
import io.hypertour.cli.engine.TourInstance;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the table that {@code --out} writes. The order of the rows counts, so a user may rearrange them. */
final class CsvVisits {

    /** The header's first columns; the group is the separator. */
    static final Pattern HEADER = Pattern.compile("\\A\\W*(?:route\"?[,;\\t]\"?)?visit_*\"?([,;\\t])\"?node_*\\b");

    /** What a spreadsheet's code page or our guard against formulas may have changed. */
    private static final Pattern FRAGILE = Pattern.compile("[^A-Za-z0-9]");

    private static final Pattern LETTER = Pattern.compile("[A-Za-z]");

    private CsvVisits() {}

    static void read(InputStream in, char separator, Visits visits) throws IOException {
        long line = 1;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .detectBomHeader(true)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(in)) {
            Iterator<CsvRecord> records = csv.iterator();
            boolean vehicles = records.next().getField(0).equals("route");
            int nodeColumn = vehicles ? 2 : 1;
            String route = null;
            while (records.hasNext()) {
                CsvRecord record = records.next();
                List<String> cells = record.getFields();
                line = record.getStartingLineNumber();
                if (cells.stream().allMatch(String::isBlank)) {
                    continue;
                }
                if (route == null || (vehicles && !route.equals(cells.get(0)))) {
                    route = cells.get(0);
                    visits.beginRoute(vehicles, line);
                }
                int stop = visits.addNode(cells.size() > nodeColumn ? cells.get(nodeColumn) : "", line);
                if (visits.instance() instanceof TourInstance tour
                        && tour.sheet()
                                .filter(sheet -> contradicts(cells, sheet, stop))
                                .isPresent()) {
                    throw visits.error(
                            line,
                            "Node " + tour.nodeNumber(stop) + " has another name in " + tour.name()
                                    + ". Maybe that file's rows have changed since this one was written.");
                }
            }
        } catch (CsvParseException e) {
            throw visits.error(line, "The table is malformed after this line. Maybe a quote is not closed.");
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Node numbers are row numbers, so in a list that was sorted or edited they would silently mean other places. */
    private static boolean contradicts(List<String> cells, Sheet sheet, int stop) {
        if (sheet.names().isEmpty() || !LETTER.matcher(sheet.names().get(stop)).find()) {
            return false;
        }
        String name = sheet.names().get(stop);
        return has(sheet.rows().get(stop), name) && !has(cells, name);
    }

    private static boolean has(List<String> cells, String name) {
        String core = FRAGILE.matcher(name).replaceAll("");
        return cells.stream()
                .anyMatch(cell -> FRAGILE.matcher(cell).replaceAll("").equals(core));
    }
}
