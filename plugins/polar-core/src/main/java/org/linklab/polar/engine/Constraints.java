package org.linklab.polar.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitMatrix;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;

/**
 * A code as a decoder meets it, input by input. The precoder's matrix is put into reduced row echelon form: pivot
 * columns are the free inputs, and every other column is a parity of earlier ones. Extra sent bits are parities too,
 * numbered from N on. Immutable.
 */
public final class Constraints {
    /** Elimination is cubic, so it is limited to this many data bits, not counting those that pass straight through. */
    private static final int MAX_MIXED_BITS = 4096;

    public final int length;
    public final int extraBits;
    public final int messageBits;
    public final RateMatching matching;
    private final OuterCheck check;
    private final BitSet free = new BitSet();
    private final BitSet constants = new BitSet();
    private final int[][] parents;

    /** Data bit j is the sum of these inputs, each less its constant. */
    private final int[][] dataSources;

    /** Check j holds if the parity of x under mask j is bit j of {@code checkConstants}. */
    public final int[][] checkMasks;

    public final long checkConstants;

    public Constraints(int messageBits, OuterCheck check, Precoder precoder, RateMatching matching, int extraBits) {
        this.length = matching.length();
        this.extraBits = extraBits;
        this.messageBits = messageBits;
        this.matching = matching;
        this.check = check;
        int dataBits = messageBits + check.bits();
        parents = new int[length + extraBits][];
        Arrays.fill(parents, new int[0]);
        dataSources = new int[dataBits][];
        PrecoderMatrix matrix = new PrecoderMatrix(precoder, dataBits, length + extraBits);
        constants.or(matrix.offset());
        List<Integer> mixed = new ArrayList<>();
        for (int j = 0; j < dataBits; j++) {
            int input = matrix.soleColumn(j);
            if (input >= 0 && input < length) {
                free.set(input);
                dataSources[j] = new int[] {input};
            } else {
                mixed.add(j);
            }
        }
        requireTractable(mixed.size());
        eliminate(matrix.rowsBesideIdentity(mixed).reduced(), mixed);
        checkConstants = syndromes(-1)[0];
        checkMasks = checkMasks();
    }

    public static void requireTractable(int mixedBits) {
        if (mixedBits > MAX_MIXED_BITS) {
            throw new BadInputException(
                    "this code mixes " + mixedBits + " data bits before its polar transform, and the"
                            + " decoders are limited to " + MAX_MIXED_BITS + "; use a shorter code");
        }
    }

    private void eliminate(BitMatrix echelon, List<Integer> mixed) {
        int columns = length + extraBits;
        int[] pivots = IntStream.range(0, echelon.rows())
                .map(r -> echelon.row(r).nextSetBit(0))
                .toArray();
        for (int pivot : pivots) {
            if (pivot >= length) {
                throw new BadInputException("two messages have the same codeword; the precoder must be one-to-one");
            }
            free.set(pivot);
        }
        for (int c = 0; c < echelon.columns() && pivots.length > 0; c++) {
            int column = c;
            int[] sum = IntStream.range(0, pivots.length)
                    .filter(r -> echelon.get(r, column))
                    .map(r -> pivots[r])
                    .toArray();
            if (column >= columns) {
                dataSources[mixed.get(column - columns)] = sum;
            } else if (!free.get(column)) {
                parents[column] = sum;
            }
        }
    }

    /** Returns, for x = 0 or (if {@code first} is not -1) u = each unit vector from that input, the failed checks. */
    private long[] syndromes(int first) {
        long[] u = new long[length];
        for (int lane = 0; first >= 0 && lane < Math.min(Long.SIZE, length); lane++) {
            u[first + lane] = 1L << lane;
        }
        long[] data = new long[dataSources.length];
        readData(u, data);
        long[] expected = data.clone();
        check.append(expected, messageBits);
        long[] byLane = new long[Long.SIZE];
        for (int j = 0; j < check.bits(); j++) {
            byLane[j] = data[messageBits + j] ^ expected[messageBits + j];
        }
        Codewords.transpose(byLane);
        return byLane;
    }

    private int[][] checkMasks() {
        long[] checksOf = new long[length];
        for (int first = 0; first < length && check.bits() > 0; first += Long.SIZE) {
            long[] byLane = syndromes(first);
            for (int lane = 0; lane < Math.min(Long.SIZE, length); lane++) {
                checksOf[first + lane] = byLane[lane] ^ checkConstants;
            }
        }
        // A mask on u = xG is G times that mask on x.
        PolarTransform.applyTransposed(checksOf, length);
        int[][] masks = new int[check.bits()][words()];
        for (int j = 0; j < masks.length; j++) {
            for (int i = 0; i < length; i++) {
                masks[j][i >>> 5] |= (int) ((checksOf[i] >>> j) & 1) << i;
            }
        }
        return masks;
    }

    /** Returns the number of 32-bit words in a packed codeword. */
    public int words() {
        return (length + 31) >>> 5;
    }

    public boolean isFree(int input) {
        return free.get(input);
    }

    public int[] freeInputs() {
        return free.stream().toArray();
    }

    public int[] parents(int input) {
        return parents[input];
    }

    public int constant(int input) {
        int value = constants.get(input) ? 1 : 0;
        for (int parent : parents[input]) {
            value ^= constants.get(parent) ? 1 : 0;
        }
        return value;
    }

    /** Returns the LLRs that textbook SC computes on its way from the input before to this one. */
    public int updatesAt(int input) {
        return input == 0 ? length - 1 : 2 * Integer.lowestOneBit(input) - 1;
    }

    /** Returns the LLRs that a textbook list computes in a frame, if it does not branch at the given inputs. */
    public long updates(int size, int... forced) {
        long updates = 0;
        long paths = 1;
        for (int input = 0; input < length; input++) {
            updates += paths * updatesAt(input);
            int at = input;
            if (isFree(input) && Arrays.stream(forced).noneMatch(each -> each == at)) {
                paths = Math.min(size, 2 * paths);
            }
        }
        return updates;
    }

    /** Returns the value that the free inputs in u give to a frozen input or an extra bit. */
    public int value(byte[] u, int input) {
        int value = constant(input);
        for (int parent : parents[input]) {
            value ^= u[parent];
        }
        return value;
    }

    /** Returns the free input whose decision makes an extra bit known, or -1 if the bit is a constant. */
    public int lastParent(int extra) {
        int[] sum = parents[length + extra];
        return sum.length == 0 ? -1 : sum[sum.length - 1];
    }

    public boolean allows(byte[] u, int last) {
        return isFree(last) || u[last] == value(u, last);
    }

    /** Fills in the frozen inputs and extra bits, given the free ones. Each word is a bit of 64 frames. */
    public void complete(long[] u) {
        for (int input = 0; input < parents.length; input++) {
            if (!free.get(input)) {
                u[input] = -constant(input);
                for (int parent : parents[input]) {
                    u[input] ^= u[parent];
                }
            }
        }
    }

    /** Recovers the first {@code data.length} data bits from the inputs. Each word is a bit of 64 frames. */
    public void readData(long[] u, long[] data) {
        for (int j = 0; j < data.length; j++) {
            long bit = 0;
            for (int input : dataSources[j]) {
                bit ^= constants.get(input) ? ~u[input] : u[input];
            }
            data[j] = bit;
        }
    }

    /** Returns whether the packed codeword whose word w is {@code words[at + w * stride]} passes every check. */
    public boolean passes(int[] words, int at, int stride) {
        for (int j = 0; j < checkMasks.length; j++) {
            int[] mask = checkMasks[j];
            int sum = 0;
            for (int w = 0; w < mask.length; w++) {
                sum ^= words[at + w * stride] & mask[w];
            }
            if (((Integer.bitCount(sum) ^ (int) (checkConstants >>> j)) & 1) != 0) {
                return false;
            }
        }
        return true;
    }
}
