package io.hypertour.cli.input;

import io.hypertour.cli.input.InputOptions.InputFormat;
import io.hypertour.tsplib.internal.TextDecoder;
import io.hypertour.tsplib.internal.TextDecoder.Decoded;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Detects from the start of a file which format it has, and hands its content to the reader. */
public final class InputFile {

    /** The most that a sheet or a document may hold, unpacked. */
    public static final int SHEET_MEBIBYTES = 256;

    private static final int VRPLIB_MEBIBYTES = 64;
    private static final int TSPLIB_MEBIBYTES = 4096;

    private static final Pattern VEHICLES =
            Pattern.compile("(?im)^\\h*+(TYPE[\\h:=]*+(A?C|DC|HF|MD|SD|PC)?VRP(TW|B)?|DEMAND_SECTION)\\b");
    private static final Pattern SOLOMON =
            Pattern.compile("(?im)^\\h*+VEHICLES?\\h*+\\R\\s*+NUMBER\\h++CAPACITY\\h*+$");
    /** Three numbers for the fleet, then the nine of node 0, which has no pickup and no delivery. */
    private static final Pattern LI_LIM =
            Pattern.compile("\\s*+\\d++\\h++\\d++\\h++[\\d.]++\\h*+\\R\\s*+0(\\h++[-\\d.]++){6}\\h++0\\h++0\\h*+\\R");

    private static final Pattern TSPLIB =
            Pattern.compile("(?im)^\\h*+(NODE_COORD|EDGE_WEIGHT|DISPLAY_DATA|TOUR)_(SECTION|TYPE|FORMAT)\\b");
    /** A sheet's title may say as much. */
    private static final Pattern MAYBE_TSPLIB =
            Pattern.compile("(?im)^\\h*+(TYPE[\\h:=]++(A?TSP|TOUR|HCP|SOP)\\b|DIMENSION[\\h:=]++[-+]?\\d\\S*+\\h*+$)");

    private static final Pattern KEYWORD = Pattern.compile("(?im)^\\h*+(NAME|COMMENT|TYPE|DIMENSION)\\h*+:");
    private static final Pattern TSPLIB_NAME = Pattern.compile("(?is).*\\.a?tsp(\\.gz)?");
    private static final Pattern SHEET_NAME = Pattern.compile("(?is).*\\.[ct]sv(\\.gz)?");
    private static final Pattern DECLARED_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

    public final InputSource origin;
    public final InputOptions options;

    /** The first characters, which may end in the middle of a row. */
    public final String start;

    private final BoundedInput bytes;
    private final boolean keywords;
    private final boolean vehicles;
    private final boolean solomon;
    private final boolean liLim;

    /**
     * Reads the start of a stream.
     *
     * @param length the {@link #leastLength}, or 0 if it is unknown
     * @param name what messages call the stream
     * @param notes hears what is assumed about it
     */
    public InputFile(InputStream in, long length, String name, InputOptions options, Consumer<String> notes)
            throws IOException {
        this.origin = new InputSource(name, notes);
        this.options = options;
        bytes = new BoundedInput(in, length, origin);
        start = TextDecoder.decode(bytes.head(), options.encoding).text();
        keywords = options.format == null ? showsKeywords() : options.format == InputFormat.TSPLIB;
        vehicles = keywords && startHas(VEHICLES);
        solomon = options.format == null && !keywords && startHas(SOLOMON);
        liLim = options.format == null && !keywords && LI_LIM.matcher(start).lookingAt();
    }

    /** Returns what is known of a file's unpacked length without reading it. */
    public static long leastLength(Path file) throws IOException {
        return BoundedInput.leastLength(file);
    }

    /** Tells whether this is a VRPLIB file. */
    public boolean holdsVehicles() {
        return vehicles;
    }

    /** Tells whether this is a vehicle problem in Solomon's text format. */
    public boolean holdsSolomon() {
        return solomon;
    }

    /** Tells whether this is a pickup and delivery problem in the text format of Li and Lim. */
    public boolean holdsLiLim() {
        return liLim;
    }

    /** Tells whether this is a TSPLIB or VRPLIB file, and so nothing for {@link SheetReader}. */
    public boolean holdsKeywords() {
        return keywords;
    }

    private boolean showsKeywords() {
        return startHas(TSPLIB)
                || startHas(VEHICLES)
                || (startHas(MAYBE_TSPLIB) && !isNamed(SHEET_NAME))
                || (startHas(KEYWORD) && isNamed(TSPLIB_NAME));
    }

    /** Returns all the bytes, for the reader of TSPLIB. Call either this or {@link #text}, once. */
    public InputStream bytes() {
        if (options.columns != null) {
            origin.note("This is a TSPLIB file, so --columns has no effect.");
        }
        return bytes.stream(TSPLIB_MEBIBYTES);
    }

    /** Tells whether this is a zip archive, as a workbook is. */
    public boolean isArchive() {
        return TextDecoder.startsWith(bytes.head(), 'P', 'K', 3, 4);
    }

    /** Returns all the bytes of an archive. */
    public byte[] archive() throws IOException {
        return bytes.all(SHEET_MEBIBYTES, false);
    }

    /** Returns all the characters. */
    public String text() throws IOException {
        return text(true);
    }

    /** Returns all the characters of JSON or XML, which may stand on one line. */
    public String markup() throws IOException {
        return text(false);
    }

    private String text(boolean inLines) throws IOException {
        refuseOtherFormats();
        int mebibytes = vehicles || solomon || liLim ? VRPLIB_MEBIBYTES : SHEET_MEBIBYTES;
        Decoded decoded = TextDecoder.decode(bytes.all(mebibytes, inLines), encoding());
        if (decoded.guessedAt() >= 0) {
            long line =
                    decoded.text().substring(0, decoded.guessedAt() + 1).lines().count();
            origin.note("Line " + line + " is not UTF-8 and is read as Windows-1252. If names look wrong, give the"
                    + " code page, as in --encoding windows-1250.");
        }
        return decoded.text();
    }

    /** A declaration of UTF-16 cannot be read as one byte to a character unless it is wrong. */
    private @Nullable Charset encoding() {
        Matcher declared = DECLARED_ENCODING.matcher(start);
        return options.encoding == null
                        && declared.lookingAt()
                        && !declared.group(1).matches("(?i)UTF.*")
                        && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : options.encoding;
    }

    private boolean startHas(Pattern pattern) {
        return pattern.matcher(start).find();
    }

    private boolean isNamed(Pattern pattern) {
        return pattern.matcher(origin.name()).matches();
    }

    private void refuseOtherFormats() {
        if (TextDecoder.startsWith(bytes.head(), 0xD0, 0xCF, 0x11, 0xE0)) {
            throw origin.error(
                    1, "This is an old or encrypted workbook. Maybe save it as .xlsx or CSV, without a password.");
        }
        long controls =
                start.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (controls > 8 + start.length() / 16) {
            throw origin.error(1, "The file holds binary data. Maybe save it as CSV; only gzip is unpacked.");
        }
    }
}
