package io.hypertour.cli.input;

import io.hypertour.cli.engine.BadInputException;
import io.hypertour.tsplib.internal.Gzip;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * An input stream that is unpacked and held to limits of size. Its start is read ahead to detect the format, since
 * standard input cannot be opened twice.
 */
final class BoundedInput {

    private static final int MOST_LINES = 10_000_000;
    private static final int LINE_MEBIBYTES = 4;
    private static final int CHUNK = 1 << 16;
    /** Reading a text takes at least this many times its size. */
    private static final int OVERHEAD = 5;
    /** A smaller gzip file is soon unpacked, which tells a long text from a file that was cut short. */
    private static final int SLOW_TO_UNPACK = 16 << 20;

    private final InputSource origin;
    private final long length;
    private final InputStream rest;
    private final byte[] head;

    /** Reads the start of a stream, which has at least {@code length} bytes. */
    BoundedInput(InputStream in, long length, InputSource origin) throws IOException {
        this.origin = origin;
        this.length = length;
        try {
            rest = Gzip.unpacked(in);
            head = readHead(rest);
        } catch (ZipException | EOFException e) {
            throw damaged(1);
        }
    }

    /** Returns a number of bytes that an intact file reaches at least when it is unpacked. */
    static long leastLength(Path file) throws IOException {
        long size = Files.size(file);
        if (size < SLOW_TO_UNPACK) {
            return size;
        }
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer mark = ByteBuffer.allocate(2);
            ByteBuffer trailer = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            channel.read(mark, 0);
            channel.read(trailer, size - Integer.BYTES);
            return Gzip.isPacked(mark.array()) ? Math.max(size, Integer.toUnsignedLong(trailer.getInt(0))) : size;
        }
    }

    /** Returns the start of the stream, which takes in a long first line if that is within the limit. */
    byte[] head() {
        return head;
    }

    /** Returns the bytes as they come, unless they are known to exceed a number of MiB. */
    InputStream stream(int mebibytes) {
        if (length > (long) mebibytes << 20) {
            throw tooLarge(1, mebibytes, rest instanceof GZIPInputStream ? " when unpacked, or is cut short" : "");
        }
        return new SequenceInputStream(new ByteArrayInputStream(head), rest);
    }

    /**
     * What the heap could not parse is counted but not kept, so that a file past a limit is told so in any heap.
     *
     * @param inLines whether the length of a line is limited too
     */
    byte[] all(int mebibytes, boolean inLines) throws IOException {
        long room = Runtime.getRuntime().maxMemory() / OVERHEAD;
        List<byte[]> chunks = new ArrayList<>();
        byte[] buffer = new byte[CHUNK];
        InputStream in = stream(mebibytes);
        int size = 0;
        int feeds = 0;
        int returns = 0;
        int lines = 0;
        int sizeAtBreak = 0;
        try {
            for (int count = in.readNBytes(buffer, 0, CHUNK); count > 0; count = in.readNBytes(buffer, 0, CHUNK)) {
                int earlierBreaks = feeds + returns;
                feeds += count(buffer, count, '\n');
                returns += count(buffer, count, '\r');
                size += count;
                sizeAtBreak = feeds + returns > earlierBreaks ? size : sizeAtBreak;
                lines = Math.max(feeds, returns);
                if (inLines && size - sizeAtBreak > LINE_MEBIBYTES << 20) {
                    throw origin.error(lines + 1, "The line is longer than the limit of " + LINE_MEBIBYTES + " MiB.");
                }
                if (lines > MOST_LINES) {
                    throw origin.error(
                            MOST_LINES + 1, "The file is longer than the limit of " + MOST_LINES + " lines.");
                }
                if (size > mebibytes << 20) {
                    throw tooLarge(lines + 1, mebibytes, "");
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

    private static byte[] readHead(InputStream in) throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        byte[] chunk;
        do {
            chunk = in.readNBytes(CHUNK);
            head.write(chunk);
        } while (chunk.length == CHUNK
                && head.size() < LINE_MEBIBYTES << 20
                && count(chunk, CHUNK, '\n') + count(chunk, CHUNK, '\r') == 0);
        return head.toByteArray();
    }

    private BadInputException tooLarge(int line, int mebibytes, String proviso) {
        return origin.error(
                line,
                "The file is larger than the limit of " + mebibytes + " MiB" + proviso
                        + ". Maybe leave out columns, or give coordinates instead of distances.");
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
        return origin.error(line, Gzip.DAMAGED);
    }
}
