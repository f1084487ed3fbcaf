package org.linklab.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.linklab.api.Bits;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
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
        return filled(Shape.of(kind, length), seed);
    }

    /** Does the same for any shape, its side information included. */
    static Signal filled(Shape shape, long seed) {
        Signal signal = shape.newBlock();
        RandomSource random = random(seed);
        if (signal instanceof Bits bits) {
            Arrays.setAll(bits.words(), i -> random.nextLong());
        } else {
            arrays(signal.samples()).forEach(random::fillGaussian);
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
        Samples noisy = filled(samples.shape(), seed).samples();
        for (int i = 0; i < noisy.values().length; i++) {
            noisy.values()[i] = (float) (samples.values()[i] + Math.sqrt(variance) * noisy.values()[i]);
        }
        noisy.setNoiseVariance(variance);
        return noisy;
    }

    /** Returns a copy in which frame f has moved to frame f + shift. */
    static Signal rotated(Signal signal, int shift) {
        if (signal instanceof Bits bits) {
            Bits moved = new Bits(bits.length());
            Arrays.setAll(moved.words(), i -> Long.rotateLeft(bits.words()[i], shift));
            return moved;
        }
        Samples moved = new Samples(signal.samples().shape());
        moved.copyFrom(signal.samples());
        for (float[] values : arrays(moved)) {
            float[] before = values.clone();
            for (int i = 0; i < values.length; i++) {
                values[i - i % Signal.FRAMES + (i + shift) % Signal.FRAMES] = before[i];
            }
        }
        return moved;
    }

    /** Returns the values of a block, then its side information, and its gains if it has any. */
    private static List<float[]> arrays(Samples samples) {
        List<float[]> all = new ArrayList<>(List.of(samples.values()));
        samples.shape().side().keySet().forEach(name -> all.add(samples.side(name)));
        if (samples.hasGains()) {
            all.add(samples.gains());
        }
        return all;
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
        List<float[]> first = arrays(a.samples());
        List<float[]> second = arrays(b.samples());
        for (int array = 0; array < Math.min(first.size(), second.size()); array++) {
            float[] values = first.get(array);
            for (int i = 0; i < values.length; i++) {
                if (Float.compare(values[i], second.get(array)[i]) != 0) {
                    frames |= 1L << (i % Signal.FRAMES);
                }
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

    /** Returns the mean of |x|^2 summed over a frame. */
    static double energy(Samples samples) {
        return power(samples) * samples.length();
    }
}
