package io.hypertour.cli.catalog;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The start of a stream, read ahead to choose its reader, since standard input cannot be opened twice. */
final class Head {

    private static final int LENGTH = 8192;
    private static final Pattern VEHICLE_TYPE =
            Pattern.compile("(?im)^[^\\w\\r\\n]*TYPE[\\h:=]*(CVRP|VRPTW|CVRPTW)\\b");

    private final byte[] bytes;
    private final InputStream rest;

    Head(InputStream in) throws IOException {
        bytes = in.readNBytes(LENGTH);
        rest = in;
    }

    boolean announcesVehicles() {
        byte[] plain = isGzip() ? unpackedStart() : bytes;
        return VEHICLE_TYPE.matcher(new String(plain, charset(plain))).find();
    }

    /** Returns the whole stream as it was. */
    InputStream raw() {
        return new SequenceInputStream(new ByteArrayInputStream(bytes), rest);
    }

    /** Returns the whole stream unpacked, and in UTF-8 if it was in UTF-16. */
    InputStream plain() throws IOException {
        if (isGzip()) {
            return new ByteArrayInputStream(toUtf8(new GZIPInputStream(raw()).readAllBytes()));
        }
        return charset(bytes).equals(StandardCharsets.UTF_8)
                ? raw()
                : new ByteArrayInputStream(toUtf8(raw().readAllBytes()));
    }

    private boolean isGzip() {
        return bytes.length > 1 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B;
    }

    private byte[] unpackedStart() {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            for (int next = in.read(); next >= 0 && start.size() < LENGTH; next = in.read()) {
                start.write(next);
            }
            return start.toByteArray();
        } catch (IOException endOfHead) {
            // Real damage is for the chosen reader to report.
            return start.toByteArray();
        }
    }

    private static byte[] toUtf8(byte[] text) {
        return new String(text, charset(text)).getBytes(StandardCharsets.UTF_8);
    }

    private static Charset charset(byte[] text) {
        if (text.length > 1 && (text[0] == (byte) 0xFE || text[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (text.length > 1 && (text[0] == (byte) 0xFF || text[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
