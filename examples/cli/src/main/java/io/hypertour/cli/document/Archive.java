package io.hypertour.cli.document;

import io.hypertour.cli.input.InputFile;
import io.hypertour.cli.input.InputSource;
import io.hypertour.tsplib.internal.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * A zip archive that is within the limits. What its parts unpack to is counted, since the sizes that it states may be
 * false.
 */
final class Archive {

    private static final int MOST_PARTS = 10_000;
    /** The time to parse a number in a workbook grows by the square of its length. */
    private static final int MOST_DIGITS = 1_000;

    private final byte[] bytes;
    private final InputSource origin;
    private final List<String> names = new ArrayList<>();
    private long room = (long) InputFile.SHEET_MEBIBYTES << 20;

    Archive(byte[] bytes, InputSource origin) {
        this.bytes = bytes;
        this.origin = origin;
        try (ZipFile zip = open()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                names.add(part.getName());
                if (names.size() > MOST_PARTS) {
                    throw origin.error(1, "The archive has more than the limit of " + MOST_PARTS + " parts.");
                } else if (part.getMethod() != ZipEntry.STORED && part.getMethod() != ZipEntry.DEFLATED) {
                    throw new ZipException("Unusual compression");
                }
                try (InputStream in = zip.getInputStream(part)) {
                    measure(in, part.getName().endsWith(".xml"));
                }
            }
        } catch (IOException e) {
            throw origin.error(
                    1, "The workbook or zip archive is damaged, cut short or encrypted. Maybe save it again.");
        }
    }

    private void measure(InputStream part, boolean xml) throws IOException {
        byte[] buffer = new byte[1 << 13];
        int digits = 0;
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            room -= count;
            if (room < 0) {
                throw origin.error(
                        1,
                        "The archive is larger than the limit of " + InputFile.SHEET_MEBIBYTES + " MiB when unpacked.");
            }
            for (int i = 0; xml && i < count; i++) {
                digits = buffer[i] >= '0' && buffer[i] <= '9' ? digits + 1 : 0;
                if (digits > MOST_DIGITS) {
                    throw origin.error(1, "A number has more than the limit of " + MOST_DIGITS + " digits.");
                }
            }
        }
    }

    byte[] bytes() {
        return bytes;
    }

    /** Returns the name of the first part that matches a pattern. */
    Optional<String> find(String pattern) {
        return names.stream().filter(name -> name.matches(pattern)).findFirst();
    }

    String text(String name) throws IOException {
        try (ZipFile zip = open();
                InputStream in = zip.getInputStream(zip.getEntry(name))) {
            return TextDecoder.decode(in.readAllBytes(), null).text();
        }
    }

    /** The reader of workbooks opens the archive with the same library, and so sees the same parts. */
    private ZipFile open() throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }
}
