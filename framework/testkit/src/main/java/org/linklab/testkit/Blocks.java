package org.linklab.testkit;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;

/** Makes, copies and compares the blocks that the checks feed to a plugin. */
final class Blocks {
    private Blocks() {}

    static RandomSource random(long seed) {
        // Random's sequence is fixed by its specification, but close seeds start alike unless they are spread.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        return new RandomSource() {
            @Override
            public long nextLong() {
                return random.nextLong();
            }

            @Override
            public void fillGaussian(float[] values) {
                for (int i = 0; i < values.length; i++) {
                    values[i] = (float) random.nextGaussian();
                }
            }
        };
    }

    static Bits bits(int length, long seed) {
        return filled(SignalKind.BITS, length, seed).bits();
    }

    /** Returns random bits, or normal values. */
    static Signal filled(SignalKind kind, int length, long seed) {
        Signal signal = Signal.of(kind, length);
        RandomSource random = random(seed);
        if (signal instanceof Bits bits) {
            Arrays.setAll(bits.words(), i -> random.nextLong());
        } else {
            random.fillGaussian(signal.samples().values());
        }
        return signal;
    }

    /** Returns +size for each 0 and -size for each 1. */
    static Samples llrs(Bits bits, float size) {
        Samples llrs = new Samples(SignalKind.LLR, bits.length());
        for (int i = 0; i < llrs.values().length; i++) {
            llrs.values()[i] = bits.get(i % Signal.FRAMES, i / Signal.FRAMES) == 0 ? size : -size;
        }
        return llrs;
    }

    static Bits signs(Samples llrs) {
        Bits bits = new Bits(llrs.length());
        for (int i = 0; i < llrs.values().length; i++) {
            bits.set(i % Signal.FRAMES, i / Signal.FRAMES, llrs.values()[i] < 0 ? 1 : 0);
        }
        return bits;
    }

    static Samples scaled(Samples samples, double factor) {
        Samples scaled = rotated(samples, 0).samples();
        for (int i = 0; i < scaled.values().length; i++) {
            scaled.values()[i] = (float) (factor * scaled.values()[i]);
        }
        return scaled;
    }

    static Samples noisy(Samples samples, double variance, long seed) {
        Samples noisy = filled(samples.kind(), samples.length(), seed).samples();
        for (int i = 0; i < noisy.values().length; i++) {
            noisy.values()[i] = (float) (samples.values()[i] + Math.sqrt(variance) * noisy.values()[i]);
        }
        noisy.setNoiseVariance(variance);
        return noisy;
    }

    /** Returns a copy in which frame f has moved to frame f + shift. */
    static Signal rotated(Signal signal, int shift) {
        Signal moved = Signal.of(signal.kind(), signal.length());
        if (signal instanceof Bits bits) {
            Arrays.setAll(moved.bits().words(), i -> Long.rotateLeft(bits.words()[i], shift));
            return moved;
        }
        float[] values = signal.samples().values();
        for (int i = 0; i < values.length; i++) {
            moved.samples().set((i + shift) % Signal.FRAMES, i / Signal.FRAMES, values[i]);
        }
        moved.samples().setNoiseVariance(signal.samples().noiseVariance());
        return moved;
    }

    /** Returns a copy of one block, with the frames outside a set taken from another. */
    static Samples mixed(Samples kept, long frames, Samples others) {
        Samples mixed = rotated(kept, 0).samples();
        for (int i = 0; i < mixed.values().length; i++) {
            if (((frames >>> (i % Signal.FRAMES)) & 1) == 0) {
                mixed.values()[i] = others.values()[i];
            }
        }
        return mixed;
    }

    /** Returns the set of frames in which two blocks differ. */
    static long differing(Signal a, Signal b) {
        long frames = 0;
        if (a instanceof Bits bits) {
            for (int i = 0; i < bits.length(); i++) {
                frames |= bits.words()[i] ^ b.bits().words()[i];
            }
            return frames;
        }
        float[] values = a.samples().values();
        for (int i = 0; i < values.length; i++) {
            if (Float.compare(values[i], b.samples().values()[i]) != 0) {
                frames |= 1L << (i % Signal.FRAMES);
            }
        }
        return frames;
    }

    static boolean same(Signal a, Signal b) {
        return differing(a, b) == 0;
    }

    static DoubleStream values(Samples samples) {
        return IntStream.range(0, samples.values().length).mapToDouble(i -> samples.values()[i]);
    }

    /** Returns the mean of |x|^2 per symbol. */
    static double power(Samples samples) {
        return values(samples).map(x -> x * x).sum() / (samples.length() * Signal.FRAMES);
    }

    /** Returns the share of bits that differ. */
    static double errorRate(Bits a, Bits b) {
        return IntStream.range(0, a.length())
                        .mapToLong(i -> Long.bitCount(a.words()[i] ^ b.words()[i]))
                        .sum()
                / (double) (a.length() * Signal.FRAMES);
    }
}
