package io.hypertour.cli.document;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.engine.ClockTime;
import io.hypertour.cli.engine.NameMatcher;
import io.hypertour.cli.input.CellGrid;
import io.hypertour.cli.input.InputSource;
import io.hypertour.tsplib.internal.Decimal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an .xlsx workbook. A formula counts by its stored result, and a row's number is its line. */
final class WorkbookCells {

    /** What a number format quotes, escapes or puts in brackets, but for the elapsed hours {@code [h]}. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hH]+\\])[^\\]]*\\]");

    private static final int MOST_COLUMNS = 16_384;
    private static final int SEARCHED_SHEETS = 10;
    private static final int SECONDS_IN_A_DAY = 86_400;
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private WorkbookCells() {}

    /** Reads the sheet of this name or, if that is null, the first visible one that has rows of numbers. */
    static CellGrid read(Archive archive, @Nullable String name, InputSource origin) {
        boolean styled = archive.find("(?i).*styles\\d*\\.xml").isPresent();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(archive.bytes()), new ReadingOptions(styled, true))) {
            List<Sheet> sheets = book.getSheets().toList();
            if (name != null) {
                return cells(named(name, sheets), origin);
            }
            List<Sheet> visible = sheets.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .limit(SEARCHED_SHEETS)
                    .toList();
            for (Sheet sheet : visible) {
                CellGrid grid = cells(sheet, origin);
                if (visible.size() == 1) {
                    return grid;
                } else if (grid.hasRowsOfNumbers()) {
                    origin.note("Only the sheet " + InputSource.quote(sheet.getName())
                            + " is read. --sheet chooses another, such as "
                            + InputSource.quote(visible.get(sheet == visible.getFirst() ? 1 : 0)
                                    .getName()) + ".");
                    return grid;
                }
            }
            throw origin.error(1, "No sheet with rows of numbers is found. Maybe name one with --sheet.");
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    origin.name() + ": The workbook is damaged. Maybe save it again, or as CSV.", e);
        }
    }

    private static Sheet named(String name, List<Sheet> sheets) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> NameMatcher.unknown(
                        "sheet", name, sheets.stream().map(Sheet::getName).toList()));
    }

    private static CellGrid cells(Sheet sheet, InputSource origin) throws IOException {
        CellGrid grid = CellGrid.empty(origin);
        int width = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                if (row.getCellCount() > MOST_COLUMNS) {
                    throw new IOException("A cell lies beyond the last column");
                }
                List<String> cells =
                        row.stream().map(WorkbookCells::text).collect(Collectors.toCollection(ArrayList::new));
                // A workbook leaves out the empty cells at the end of a row.
                width = Math.max(width, cells.size());
                cells.addAll(Collections.nCopies(width - cells.size(), ""));
                grid.addRow(row.getRowNum(), cells);
            }
        }
        return grid;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() == null ? Objects.toString(cell.getRawValue(), "") : cell.getText();
        }
        double value = number.doubleValue();
        String format = LITERAL.matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        if (!format.contains(":") || !(value >= 0 && value < 1e6)) {
            // A workbook stores 17 digits, of which a spreadsheet shows 15.
            return Double.isFinite(value)
                    ? Decimal.format(new BigDecimal(value, new MathContext(15)).doubleValue())
                    : "inf";
        }
        long seconds = Math.round(value * SECONDS_IN_A_DAY);
        // A small number of days is a duration, and a large one a date.
        long days = value > 4 ? seconds / SECONDS_IN_A_DAY : 0;
        seconds -= days * SECONDS_IN_A_DAY;
        return (days == 0 ? "" : DAY_ZERO.plusDays(days) + " ")
                + ClockTime.format(Math.floor(seconds / 60.0))
                + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
    }
}
