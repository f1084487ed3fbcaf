package org.linklab.polar.engine;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.linklab.polar.engine.ChannelLlrs.METRIC_BITS;
import static org.linklab.polar.engine.ChannelLlrs.METRIC_LIMIT;
import static org.linklab.polar.engine.VectorRows.INTS;
import static org.linklab.polar.engine.VectorRows.LANES;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.linklab.api.Signal;

/** The steps of {@link LaneList}, each over {@code width} lanes. An origin is a lane within the same vector. */
final class LaneKernels {
    /** A key is a metric, then this many bits for the candidate's place in lexicographic order. */
    static final int PLACE_BITS = 5;

    private LaneKernels() {}

    /** Gives every lane of each job that job's LLRs. Later writes cover what a vector spills past its group. */
    static void spread(int[] block, int[] frames, int jobs, int group, int rows, int width, int[] root) {
        for (int row = 0; row < rows; row++) {
            for (int job = 0; job < jobs; job++) {
                IntVector.broadcast(INTS, block[row * Signal.FRAMES + frames[job]])
                        .intoArray(root, row * width + job * group);
            }
        }
    }

    /** A node of zeros costs the magnitudes of its negative LLRs. */
    static void chargeZeros(int[] llrs, int count, int width, int[] metrics) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector metric = IntVector.fromArray(INTS, metrics, lane);
            for (int i = lane; i < count; i += width) {
                metric = metric.sub(IntVector.fromArray(INTS, llrs, i).min(0));
            }
            metric.intoArray(metrics, lane);
        }
    }

    /** Takes a leaf's value from bit {@code bit} of {@code values}, and charges the paths whose LLR disagrees. */
    static void chargeGiven(int[] llrs, int[] values, int at, int bit, int width, int[] metrics, int[] bits) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector sign = IntVector.fromArray(INTS, values, at + lane)
                    .lanewise(LSHL, 31 - bit)
                    .lanewise(ASHR, 31);
            IntVector agreeing =
                    IntVector.fromArray(INTS, llrs, lane).lanewise(XOR, sign).sub(sign);
            IntVector.fromArray(INTS, metrics, lane).sub(agreeing.min(0)).intoArray(metrics, lane);
            sign.intoArray(bits, lane);
        }
    }

    /** Writes the least metric that a path would have after going against the sign of any of a node's LLRs. */
    static void cheapestFlip(int[] llrs, int count, int width, int[] metrics, int[] flips) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector least = IntVector.fromArray(INTS, llrs, lane).abs();
            for (int i = lane + width; i < count; i += width) {
                least = least.min(IntVector.fromArray(INTS, llrs, i).abs());
            }
            least.add(IntVector.fromArray(INTS, metrics, lane)).intoArray(flips, lane);
        }
    }

    /** Returns whether, in every group, each flip is above each metric. */
    static boolean flipsLose(int[] flips, int[] metrics, int width, int[] partners) {
        IntVector margin = IntVector.broadcast(INTS, 1);
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector worst = IntVector.fromArray(INTS, metrics, lane);
            for (int stage = 0; stage < partners.length; stage += LANES) {
                worst = worst.max(IntVector.fromArray(INTS, partners, stage).selectFrom(worst));
            }
            margin = margin.min(IntVector.fromArray(INTS, flips, lane).sub(worst));
        }
        return margin.reduceLanes(VectorOperators.MIN) > 0;
    }

    static void keepLeast(int[] values, int width, int[] least) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector.fromArray(INTS, least, lane)
                    .min(IntVector.fromArray(INTS, values, lane))
                    .intoArray(least, lane);
        }
    }

    /** Adds the signs of up to 32 rows of LLRs to a codeword word, the first at {@code bit}. */
    static void recordSigns(int[] llrs, int at, int rows, int width, int[] words, int word, int bit) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector signs = IntVector.zero(INTS);
            for (int row = rows - 1; row >= 0; row--) {
                signs = signs.add(signs)
                        .or(IntVector.fromArray(INTS, llrs, at + row * width + lane)
                                .lanewise(LSHR, 31));
            }
            IntVector.fromArray(INTS, words, word + lane)
                    .or(signs.lanewise(LSHL, bit))
                    .intoArray(words, word + lane);
        }
    }

    /** Writes each path's better child as a key, and after those, the complement of its worse child's key. */
    static void branch(int[] llrs, int[] metrics, int[] places, int width, int[] keys) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector llr = IntVector.fromArray(INTS, llrs, lane);
            IntVector metric = IntVector.fromArray(INTS, metrics, lane);
            IntVector place = IntVector.fromArray(INTS, places, 0).or(llr.lanewise(LSHR, 31));
            metric.min(METRIC_LIMIT).lanewise(LSHL, PLACE_BITS).or(place).intoArray(keys, lane);
            metric.add(llr.abs())
                    .min(METRIC_LIMIT)
                    .lanewise(LSHL, PLACE_BITS)
                    .or(place)
                    .lanewise(XOR, ~1)
                    .intoArray(keys, width + lane);
        }
    }

    /** Runs a network of compare-exchange stages. A stage is a vector of partners, then one of -1 for upper lanes. */
    static void sort(int[] keys, int count, int[] network) {
        for (int stage = 0; stage < network.length; stage += 2 * LANES) {
            IntVector partner = IntVector.fromArray(INTS, network, stage);
            IntVector upper = IntVector.fromArray(INTS, network, stage + LANES);
            for (int lane = 0; lane < count; lane += LANES) {
                IntVector own = IntVector.fromArray(INTS, keys, lane);
                IntVector other = partner.selectFrom(own);
                own.lanewise(XOR, upper)
                        .min(other.lanewise(XOR, upper))
                        .lanewise(XOR, upper)
                        .intoArray(keys, lane);
            }
        }
    }

    /** Pairs the rising better children with the falling worse ones: the lesser of each pair are the best half. */
    static void keepBestHalf(int[] keys, int width, int[] dropped) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector better = IntVector.fromArray(INTS, keys, lane);
            IntVector worse = IntVector.fromArray(INTS, keys, width + lane).lanewise(XOR, -1);
            IntVector.fromArray(INTS, dropped, lane)
                    .min(better.max(worse).lanewise(LSHR, PLACE_BITS))
                    .intoArray(dropped, lane);
            IntVector key = better.min(worse);
            key.intoArray(keys, lane);
        }
    }

    /** Kills the sorted keys in the lanes where {@code surplus} is all ones, for a list that is no power of two. */
    static void dropSurplus(int[] keys, int width, int[] surplus, int[] dropped) {
        IntVector kill = IntVector.fromArray(INTS, surplus, 0).and(METRIC_LIMIT << PLACE_BITS);
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector key = IntVector.fromArray(INTS, keys, lane);
            IntVector lost =
                    key.or(kill.lanewise(XOR, METRIC_LIMIT << PLACE_BITS)).lanewise(LSHR, PLACE_BITS);
            IntVector.fromArray(INTS, dropped, lane).min(lost).intoArray(dropped, lane);
            key.or(kill).intoArray(keys, lane);
        }
    }

    /** Moves the place to the top of each key, so that sorting restores lexicographic order. */
    static void placeFirst(int[] keys, int width) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector key = IntVector.fromArray(INTS, keys, lane);
            key.and((1 << PLACE_BITS) - 1)
                    .lanewise(LSHL, METRIC_BITS)
                    .or(key.lanewise(LSHR, PLACE_BITS))
                    .intoArray(keys, lane);
        }
    }

    /** Reads each survivor's metric, parent lane and bit (as 0 or -1) from its key. */
    static void unpack(int[] keys, int width, int[] metrics, int[] origins, int[] bits) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector key = IntVector.fromArray(INTS, keys, lane);
            key.and(METRIC_LIMIT).intoArray(metrics, lane);
            key.lanewise(LSHR, METRIC_BITS + 1).intoArray(origins, lane);
            key.lanewise(LSHL, 31 - METRIC_BITS).lanewise(ASHR, 31).intoArray(bits, lane);
        }
    }

    /** The choice of a list of one: follow the sign, and note what the other child would have cost. */
    static void followSign(int[] llrs, int[] metrics, int width, int[] dropped, int[] bits) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector llr = IntVector.fromArray(INTS, llrs, lane);
            IntVector flip = IntVector.fromArray(INTS, metrics, lane).add(llr.abs());
            IntVector.fromArray(INTS, dropped, lane).min(flip).intoArray(dropped, lane);
            llr.lanewise(ASHR, 31).intoArray(bits, lane);
        }
    }

    /** Flips the bits of {@code mask} in one row, in the lanes whose bit is set. */
    static void flip(int[] rows, int at, int width, int[] bits, int mask) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector change = IntVector.fromArray(INTS, bits, lane).and(mask);
            IntVector.fromArray(INTS, rows, at + lane).lanewise(XOR, change).intoArray(rows, at + lane);
        }
    }

    /** The same, after each lane has taken its parent's value. */
    static void moveAndFlip(int[] rows, int at, int width, int[] origins, int[] bits, int mask) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector moved =
                    IntVector.fromArray(INTS, origins, lane).selectFrom(IntVector.fromArray(INTS, rows, at + lane));
            moved.lanewise(XOR, IntVector.fromArray(INTS, bits, lane).and(mask)).intoArray(rows, at + lane);
        }
    }

    /** Gives each lane of {@code count} entries its parent's value. */
    static void move(int[] rows, int at, int count, int width, int[] origins) {
        for (int lane = 0; lane < width; lane += LANES) {
            IntVector from = IntVector.fromArray(INTS, origins, lane);
            for (int i = at + lane; i < at + count; i += width) {
                from.selectFrom(IntVector.fromArray(INTS, rows, i)).intoArray(rows, i);
            }
        }
    }

    /** Adds a right child's codeword to its left sibling's, where both lie in one word. */
    static void combineBits(int[] words, int at, int width, int distance, int leftBits) {
        for (int i = at; i < at + width; i += LANES) {
            IntVector word = IntVector.fromArray(INTS, words, i);
            word.lanewise(XOR, word.lanewise(LSHR, distance).and(leftBits)).intoArray(words, i);
        }
    }

    /** The same where each child has {@code count} entries of its own. */
    static void combineWords(int[] words, int at, int count) {
        for (int i = at; i < at + count; i += LANES) {
            IntVector.fromArray(INTS, words, i)
                    .lanewise(XOR, IntVector.fromArray(INTS, words, count + i))
                    .intoArray(words, i);
        }
    }
}
