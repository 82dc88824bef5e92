package io.hypertour.cli.engine;

import java.util.HexFormat;

/** A 64-bit digest of a sequence of numbers. It tells instances apart; it is not cryptographic. */
public final class Fingerprint {

    private long state;

    public Fingerprint add(double value) {
        // Adding 0.0 turns -0.0 into 0.0. The rest is the SplitMix64 finaliser.
        long mixed = state + 0x9E3779B97F4A7C15L + Double.doubleToLongBits(value + 0.0);
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        state = mixed ^ (mixed >>> 31);
        return this;
    }

    /** Returns the digest as 16 hexadecimal digits. */
    @Override
    public String toString() {
        return HexFormat.of().toHexDigits(state);
    }
}
