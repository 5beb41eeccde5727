package org.flexfolio.runtime.report;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;

/**
 * Numbers as whole multiples of a power of ten, in Base64; series.js reads them. Each token is an unsigned LEB128
 * integer: 0 is a missing value, an odd one repeats the last value {@code token / 2} times, and an even one is the
 * change {@code token / 2 - 1} in zigzag form.
 */
final class Packed {
    private static final long MISSING = Long.MIN_VALUE;
    private static final int LONGEST_TOKEN = 10;

    private final int exponent;
    private byte[] bytes = new byte[256];
    private int length;

    /** Keeps as many digits of the largest value, and as many decimals of the others. */
    Packed(double[] values, int digits) {
        double largest = largest(values);
        int finest = largest < 1e-9 ? 0 : (int) Math.floor(Math.log10(largest)) + 1 - digits;
        long[] multiples = multiples(values, Math.pow(10, -finest));
        long common = commonPowerOfTen(multiples, digits);
        exponent = finest + (int) Math.round(Math.log10((double) common));
        pack(multiples, common);
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            if (Math.abs(value) > largest && Double.isFinite(value)) {
                largest = Math.abs(value);
            }
        }
        return largest;
    }

    private static long[] multiples(double[] values, double factor) {
        long[] multiples = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            multiples[i] = Double.isFinite(values[i]) ? Math.round(values[i] * factor) : MISSING;
        }
        return multiples;
    }

    private static long commonPowerOfTen(long[] multiples, int digits) {
        long common = (long) Math.pow(10, digits);
        for (int i = 0; i < multiples.length && common > 1; i++) {
            while (multiples[i] != MISSING && multiples[i] % common != 0) {
                common /= 10;
            }
        }
        return common;
    }

    private void pack(long[] multiples, long common) {
        long last = 0;
        for (int i = 0; i < multiples.length; ) {
            long multiple = multiples[i];
            if (multiple == MISSING) {
                token(0);
            } else {
                long change = multiple / common - last;
                last += change;
                token((((change << 1) ^ (change >> 63)) + 1) << 1);
            }
            int next = ++i;
            while (i < multiples.length && multiples[i] == multiple) {
                i++;
            }
            if (i > next) {
                token(2L * (i - next) + 1);
            }
        }
    }

    private void token(long token) {
        if (length + LONGEST_TOKEN > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        long rest = token;
        for (; rest >= 0x80; rest >>= 7) {
            bytes[length++] = (byte) (rest | 0x80);
        }
        bytes[length++] = (byte) rest;
    }

    /** What it adds to the page. */
    long characters() {
        return 4L * length / 3 + 32;
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("exponent", exponent);
        json.addProperty(
                "tokens",
                new String(Base64.getEncoder().encode(Arrays.copyOf(bytes, length)), StandardCharsets.ISO_8859_1));
        return json;
    }
}
