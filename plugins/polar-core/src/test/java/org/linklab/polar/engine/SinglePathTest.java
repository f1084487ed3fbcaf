package org.linklab.polar.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SinglePathTest {
    private static final class MinSum extends SinglePath {
        MinSum(Tree tree) {
            super(tree);
        }

        @Override
        protected double ofLlr(float llr) {
            return llr;
        }

        @Override
        protected double checkNode(double a, double b) {
            return f(a, b);
        }

        @Override
        protected double bitNode(double a, double b, int bit) {
            return bit == 0 ? b + a : b - a;
        }

        @Override
        protected double charge(double belief, int bit) {
            return 0;
        }
    }

    private static double f(double a, double b) {
        return Math.signum(a) * Math.signum(b) * Math.min(Math.abs(a), Math.abs(b));
    }

    private static int codewordBit(int[] u, int first, int length, int column) {
        return IntStream.range(0, length)
                        .filter(row -> (row & column) == column)
                        .map(row -> u[first + row])
                        .sum()
                % 2;
    }

    /** Computes an input's LLR from the root, with nothing kept. */
    private static double llr(double[] y, int[] u, int first, int input) {
        int half = y.length / 2;
        if (half == 0) {
            return y[0];
        }
        double[] child = new double[half];
        boolean left = input < first + half;
        Arrays.setAll(
                child,
                i -> left ? f(y[i], y[half + i]) : y[half + i] + (1 - 2 * codewordBit(u, first, half, i)) * y[i]);
        return llr(child, u, left ? first : first + half, input);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 32, 64, 128, 256})
    void afterAnyReturnsItHoldsWhatAFreshPathWould(int length) {
        SplittableRandom random = new SplittableRandom(length);
        for (int trial = 0; trial < 6; trial++) {
            RandomCodes.Sample sample = RandomCodes.code(random, length, 1 + random.nextInt(length));
            Constraints code = sample.constraints();
            ChannelLlrs channel = new ChannelLlrs(code, false);
            channel.load(RandomCodes.received(random, sample.structure(), RandomCodes.Noise.GAUSSIAN));
            double[] y = IntStream.range(0, length)
                    .mapToDouble(row -> channel.value(row, 3))
                    .toArray();
            SinglePath path = new MinSum(new Tree(code));
            path.load(channel, 3);
            int[] u = new int[length];
            int returns = 4;
            for (int input = 0; input < length; input++) {
                assertThat(path.reach(input)).as("input %d", input).isEqualTo(llr(y, u, 0, input));
                if (returns > 0 && random.nextInt(length) < 3) {
                    returns--;
                    input = random.nextInt(input + 1);
                }
                if (!code.isFree(input)) {
                    int sum = Arrays.stream(code.parents(input)).map(i -> u[i]).sum() + code.constant(input);
                    assertThat(path.frozenValue(input)).isEqualTo(sum % 2);
                }
                u[input] = random.nextInt(2);
                path.decide(input, u[input]);
            }
            int[] words = new int[code.words()];
            path.writeTo(words);
            assertThat(IntStream.range(0, length)
                            .map(i -> (words[i / 32] >>> i) & 1)
                            .toArray())
                    .isEqualTo(IntStream.range(0, length)
                            .map(i -> codewordBit(u, 0, length, i))
                            .toArray());
        }
    }
}
