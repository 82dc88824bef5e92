package io.hypertour.tsplib;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/**
 * The characters of a stream, whatever its compression and encoding.
 *
 * <p>Keywords and numbers are ASCII, so all but UTF-16 is read a byte to a character, and only the few strings that
 * a person will see are decoded.
 */
record Text(Reader reader, boolean bytewise) {

    private static final int MARK_LENGTH = 3;
    private static final int LONGEST_QUOTE = 40;

    static Text open(InputStream source) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, MARK_LENGTH);
        int head = peek(in);
        if (head >> 8 == 0x1F8B) {
            in = new PushbackInputStream(new GZIPInputStream(alwaysAvailable(in), 1 << 16), MARK_LENGTH);
            head = peek(in);
        }
        Charset charset = StandardCharsets.ISO_8859_1;
        boolean firstIsZero = head >> 16 == 0;
        boolean secondIsZero = (head & 0xFF00) == 0;
        if (head == 0xEFBBBF) {
            in.skipNBytes(MARK_LENGTH);
        } else if (head >> 8 == 0xFEFF || head >> 8 == 0xFFFE) {
            charset = StandardCharsets.UTF_16;
        } else if (firstIsZero != secondIsZero) {
            charset = firstIsZero ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return new Text(new InputStreamReader(in, charset), charset.equals(StandardCharsets.ISO_8859_1));
    }

    /** Returns characters of this text as a person should see them: decoded, and without control characters. */
    String readable(String raw) {
        String decoded = raw;
        if (bytewise) {
            byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
            try {
                decoded = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                decoded = new String(bytes, Charset.forName("windows-1252"));
            }
        }
        return withoutControls(decoded);
    }

    static String withoutControls(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = ' ';
            }
        }
        return new String(characters).strip();
    }

    /** Shortens a value for an error message. */
    static String excerpt(String value) {
        return value.length() <= LONGEST_QUOTE ? value : value.substring(0, LONGEST_QUOTE) + "...";
    }

    /** Returns the first three bytes, padded with spaces, and leaves them unread. */
    private static int peek(PushbackInputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MARK_LENGTH);
        in.unread(bytes);
        int head = 0;
        for (int i = 0; i < MARK_LENGTH; i++) {
            head = head << 8 | (i < bytes.length ? bytes[i] & 0xFF : ' ');
        }
        return head;
    }

    /** Gzip looks for a further member only if bytes are available, which a slow pipe would deny. */
    private static InputStream alwaysAvailable(InputStream in) {
        return new PushbackInputStream(in) {
            @Override
            public int available() {
                return 1;
            }
        };
    }
}
