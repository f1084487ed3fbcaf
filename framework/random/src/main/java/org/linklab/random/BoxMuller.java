package org.linklab.random;

/**
 * Normal pairs as (r cos t, r sin t), with r = sqrt(-2 ln u) and u, t uniform. The logarithm, sine and cosine are
 * power series in plain float arithmetic, which gives the same bits on every JVM and at every vector width.
 *
 * <p>A pair takes two 32-bit words: u gets 39 bits, so the tail reaches 7.4 sigma, and t gets 24. In a chunk, pair i
 * uses entries i and {@code PAIRS + i}.
 */
final class BoxMuller {
    /** Independent xoshiro128++ generators. The number is fixed so that the values do not depend on the hardware. */
    static final int LANES = 16;

    static final int PAIRS = 256;
    static final int CHUNK = 2 * PAIRS;

    static final int SQRT_HALF_BITS = 0x3F3504F3;
    static final int MANTISSA = 0x7FFFFF;
    static final float MINUS_TWO_LN_TWO = -1.3862944f;
    static final float ANGLE_STEP = (float) (Math.PI / (1 << 23));

    private BoxMuller() {}

    /** Advances every generator; word w of lane l is {@code state[w * LANES + l]}. */
    static void draw(int[] state, int[] bits) {
        for (int lane = 0; lane < LANES; lane++) {
            int s0 = state[lane];
            int s1 = state[LANES + lane];
            int s2 = state[2 * LANES + lane];
            int s3 = state[3 * LANES + lane];
            for (int i = lane; i < CHUNK; i += LANES) {
                bits[i] = Integer.rotateLeft(s0 + s3, 7) + s0;
                int shifted = s1 << 9;
                s2 ^= s0;
                s3 ^= s1;
                s1 ^= s2;
                s0 ^= s3;
                s2 ^= shifted;
                s3 = Integer.rotateLeft(s3, 11);
            }
            state[lane] = s0;
            state[LANES + lane] = s1;
            state[2 * LANES + lane] = s2;
            state[3 * LANES + lane] = s3;
        }
    }

    /** Writes r, from u = m 2^e with m near 1 and ln m = 2 artanh((m - 1) / (m + 1)). */
    static void radii(int[] bits, float[] values, int at) {
        for (int i = 0; i < PAIRS; i++) {
            float u = ((float) (bits[i] >>> 1) + ((float) (bits[PAIRS + i] & 0xFF) + 0.5f) * 0x1p-8f) * 0x1p-31f;
            int offset = Float.floatToRawIntBits(u) - SQRT_HALF_BITS;
            float m = Float.intBitsToFloat((offset & MANTISSA) + SQRT_HALF_BITS);
            float s = (m - 1f) / (m + 1f);
            float q = s * s;
            float series = (((q * (-4f / 7) + -4f / 5) * q + -4f / 3) * q + -4f) * s;
            values[at + i] = (float) Math.sqrt((float) (offset >> 23) * MINUS_TWO_LN_TWO + series);
        }
    }

    /** Turns each r by an angle within a quarter turn of 0; one more bit mirrors it into the other half plane. */
    static void rotate(int[] bits, float[] values, int at) {
        for (int i = 0; i < PAIRS; i++) {
            int word = bits[PAIRS + i];
            float t = ((float) (word >> 9) + 0.5f) * ANGLE_STEP;
            float q = t * t;
            float sin =
                    (((((q * (-1f / 39916800) + 1f / 362880) * q + -1f / 5040) * q + 1f / 120) * q + -1f / 6) * q + 1f)
                            * t;
            float cos = ((((q * (-1f / 3628800) + 1f / 40320) * q + -1f / 720) * q + 1f / 24) * q + -1f / 2) * q + 1f;
            float r = values[at + i];
            values[at + i] =
                    Float.intBitsToFloat(Float.floatToRawIntBits(r * cos) ^ ((word << 23) & Integer.MIN_VALUE));
            values[at + PAIRS + i] = r * sin;
        }
    }
}
