package io.hypertour.benchmarks.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A CSV file with a fixed header, which grows by a row at a time. */
public final class CsvLog {

    private final Path path;
    private final List<String> header;

    /** Opens the file, and creates it if it is missing or empty. */
    public CsvLog(Path path, List<String> header) throws IOException {
        this.path = path;
        this.header = header;
        if (!Files.exists(path) || Files.size(path) == 0) {
            append(header.toArray());
        }
    }

    /** Returns the rows below the header. The parser refuses one with an {@link IllegalArgumentException}. */
    public <T> List<T> read(Function<List<String>, T> parser) throws IOException {
        try (var csv = CsvReader.builder().ofCsvRecord(path)) {
            List<List<String>> rows = csv.stream().map(row -> row.getFields()).toList();
            if (rows.isEmpty() || !rows.getFirst().equals(header)) {
                throw new IOException("its first line is not " + String.join(",", header));
            }
            return rows.stream().skip(1).map(parser).toList();
        } catch (CsvParseException | IllegalArgumentException e) {
            throw new IOException("a row is malformed: " + e.getMessage(), e);
        }
    }

    public synchronized void append(Object... row) throws IOException {
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            csv.writeRecord(Stream.of(row).map(String::valueOf).toList());
        }
    }
}
