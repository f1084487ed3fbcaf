package org.linklab.scflip;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.TreeSet;
import org.linklab.api.Arguments;
import org.linklab.api.Counter;
import org.linklab.api.FrameDecoder;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.SteeredList;

/**
 * SC-Flip tries the cheapest untried set of flips until the CRC holds. With single flips, a set costs its |LLR|. In
 * dynamic SC-Flip (Chandesris, Savin and Declercq) it also pays ln(1 + e^(-a |LLR|)) / a for each free input up to its
 * last, and a try that fails offers its extensions by one later flip.
 */
final class FlipDecoder extends FrameDecoder {
    private static final double A = 0.3;
    private static final double STEPS_PER_UPDATE = 15;

    @SuppressWarnings("ArrayRecordComponent")
    private record Flips(int[] inputs, double cost, long number) {}

    private final SteeredList sc;
    private final int[] free;
    private final int flips;
    private final int order;
    private final long updatesPerTry;
    private final Counter tries = newCounter("tries");
    private final Counter updates = newCounter(Counter.UPDATES);
    private final TreeSet<Flips> untried =
            new TreeSet<>(Comparator.comparingDouble(Flips::cost).thenComparingLong(Flips::number));
    private long offered;

    FlipDecoder(PolarStructure code, Arguments arguments) {
        sc = new SteeredList(code, 1, arguments.get(ListOptions.METRIC).equals("exact"));
        free = sc.freeInputs();
        flips = arguments.get(ScFlipFactory.FLIPS);
        order = arguments.get(ScFlipFactory.ORDER);
        updatesPerTry = code.listUpdates(1);
    }

    @Override
    protected boolean decodeFrame(float[] llrs, byte[] message) {
        sc.load(llrs);
        untried.clear();
        int[] set = {};
        for (int left = flips; ; left--) {
            boolean passes = sc.run(set) == 0;
            count(tries, 1);
            spendSteps(STEPS_PER_UPDATE * updatesPerTry, "take fewer flips, or a higher SNR");
            count(updates, updatesPerTry);
            if (!passes && left > 0 && set.length < order) {
                offerExtensions(set, left);
            }
            if (passes || left == 0 || untried.isEmpty()) {
                sc.message(0, message);
                return passes;
            }
            set = Objects.requireNonNull(untried.pollFirst()).inputs;
        }
    }

    private void offerExtensions(int[] set, int triesLeft) {
        double cost = 0;
        int passed = 0;
        for (int input : free) {
            double reliability = Math.abs(sc.decisionLlr(input));
            cost += order == 1 ? 0 : StrictMath.log1p(StrictMath.exp(-A * reliability)) / A;
            if (passed < set.length) {
                cost += set[passed] == input ? reliability : 0;
                passed += set[passed] == input ? 1 : 0;
            } else if (untried.size() < triesLeft || cost + reliability < untried.last().cost) {
                int[] longer = Arrays.copyOf(set, set.length + 1);
                longer[set.length] = input;
                untried.add(new Flips(longer, cost + reliability, offered++));
                if (untried.size() > triesLeft) {
                    untried.pollLast();
                }
            }
        }
    }
}
