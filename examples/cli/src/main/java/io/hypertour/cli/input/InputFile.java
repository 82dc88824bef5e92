package io.hypertour.cli.input;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.cli.input.Encoding.Decoded;
import io.hypertour.cli.input.InputOptions.Format;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A stream, unpacked and with its start read ahead to choose a reader, since standard input cannot be opened twice. */
public final class InputFile {

    static final int MOST_BYTES = 256 << 20;
    static final int MOST_LINES = 10_000_000;

    private static final int CHUNK = 1 << 16;
    /** Reading a text takes at least this many times its size. */
    private static final int OVERHEAD = 5;

    private static final Pattern VEHICLES =
            Pattern.compile("(?im)^\\h*+(TYPE[\\h:=]*+(CVRP|VRPTW|CVRPTW)|DEMAND_SECTION)\\b");
    private static final Pattern TSPLIB = Pattern.compile("(?im)^\\h*+((NODE_COORD|EDGE_WEIGHT|DISPLAY_DATA|TOUR)_"
            + "(SECTION|TYPE|FORMAT)\\b|TYPE[\\h:=]++(A?TSP|TOUR|HCP|SOP)\\b|DIMENSION[\\h:=]++[-+]?\\d\\S*+\\h*+$)");
    private static final Pattern TSPLIB_NAME = Pattern.compile("(?is).*\\.a?tsp(\\.gz)?");
    private static final Pattern KEYWORD = Pattern.compile("(?im)^\\h*+(NAME|COMMENT|TYPE|DIMENSION)\\h*+:");

    final Origin origin;
    final InputOptions options;

    private final InputStream rest;
    private final byte[] head;
    private final String start;

    /**
     * Reads the start of a stream.
     *
     * @param name what messages call the stream
     * @param notes hears what is assumed about it
     */
    public InputFile(InputStream in, String name, InputOptions options, Consumer<String> notes) throws IOException {
        this.origin = new Origin(name, notes);
        this.options = options;
        try {
            rest = unpacked(in);
            head = rest.readNBytes(CHUNK);
        } catch (ZipException | EOFException e) {
            throw damaged(1);
        }
        start = Encoding.decode(head, options.encoding).text();
    }

    /** Tells whether this is a VRPLIB file. */
    public boolean holdsVehicles() {
        return holdsKeywords() && VEHICLES.matcher(start).find();
    }

    /** Tells whether this is a TSPLIB or VRPLIB file, and so nothing for {@link Sheets}. */
    public boolean holdsKeywords() {
        if (options.format != null) {
            return options.format == Format.TSPLIB;
        }
        return TSPLIB.matcher(start).find()
                || VEHICLES.matcher(start).find()
                || (TSPLIB_NAME.matcher(origin.name()).matches()
                        && KEYWORD.matcher(start).find());
    }

    /** Returns all the bytes, for a reader of keywords. Call either this or {@link #text}, once. */
    public InputStream bytes() {
        if (options.columns != null) {
            origin.note("This is a TSPLIB file, so --columns has no effect.");
        }
        return whole();
    }

    /** Returns all the characters. */
    public String text() throws IOException {
        refuseBinary();
        Decoded decoded = Encoding.decode(readWithinLimits(), options.encoding);
        if (decoded.guessedAt() >= 0) {
            long line =
                    decoded.text().substring(0, decoded.guessedAt() + 1).lines().count();
            origin.note("Line " + line + " is not UTF-8 and is read as Windows-1252. If names look wrong, give the"
                    + " code page, as in --encoding windows-1250.");
        }
        return decoded.text();
    }

    private InputStream whole() {
        return new SequenceInputStream(new ByteArrayInputStream(head), rest);
    }

    private void refuseBinary() {
        if (Encoding.startsWith(head, 'P', 'K', 3, 4) || Encoding.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw origin.error(1, "This is a workbook or a zip archive. Maybe save the sheet as CSV, or unpack it.");
        }
        long controls =
                start.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (controls > 8 + start.length() / 16) {
            throw origin.error(1, "The file holds binary data. Maybe save it as CSV; only gzip is unpacked.");
        }
    }

    /** What the heap could not parse is counted but not kept, so that a file past a limit is told so in any heap. */
    private byte[] readWithinLimits() throws IOException {
        long room = Runtime.getRuntime().maxMemory() / OVERHEAD;
        List<byte[]> chunks = new ArrayList<>();
        byte[] buffer = new byte[CHUNK];
        InputStream in = whole();
        int size = 0;
        int feeds = 0;
        int returns = 0;
        int lines = 0;
        try {
            for (int count = in.readNBytes(buffer, 0, CHUNK); count > 0; count = in.readNBytes(buffer, 0, CHUNK)) {
                feeds += count(buffer, count, '\n');
                returns += count(buffer, count, '\r');
                lines = Math.max(feeds, returns);
                size += count;
                if (lines > MOST_LINES) {
                    throw origin.error(
                            MOST_LINES + 1, "The file is longer than the limit of " + MOST_LINES + " lines.");
                }
                if (size > MOST_BYTES) {
                    throw origin.error(
                            lines + 1,
                            "The file is larger than the limit of " + (MOST_BYTES >> 20)
                                    + " MiB. Maybe leave out columns, or give coordinates instead of distances.");
                }
                if (size <= room) {
                    chunks.add(Arrays.copyOf(buffer, count));
                }
            }
        } catch (ZipException | EOFException e) {
            throw damaged(lines + 1);
        }
        if (size > room) {
            throw new OutOfMemoryError("The heap cannot hold " + origin.name());
        }
        ByteBuffer all = ByteBuffer.allocate(size);
        chunks.forEach(all::put);
        return all.array();
    }

    private static int count(byte[] bytes, int length, char wanted) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            if (bytes[i] == wanted) {
                count++;
            }
        }
        return count;
    }

    private BadInputException damaged(int line) {
        return origin.error(line, "The gzip data is damaged or cut short. Maybe copy the file again.");
    }

    private static InputStream unpacked(InputStream in) throws IOException {
        PushbackInputStream packed = new PushbackInputStream(in, 2) {
            /** Gzip looks for a further member only if bytes are available, which a slow pipe would deny. */
            @Override
            public int available() {
                return 1;
            }
        };
        byte[] mark = packed.readNBytes(2);
        packed.unread(mark);
        return Encoding.startsWith(mark, 0x1F, 0x8B) ? new GZIPInputStream(packed, CHUNK) : packed;
    }
}
