package org.linklab.harq;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.IndexList;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;
import org.linklab.polar.TunedProfile;

/**
 * A polar code as it grows from round to round. A transform of twice the length sends ((a + b) G, b G), so with the old
 * inputs as b, the second half is what has been sent. The first half goes out from its end, and each of its bits brings in
 * the input of a with the same index, which no earlier bit depends on. The best new inputs take over the data of the weakest
 * old ones, which become dynamic frozen inputs, since a is decoded first.
 *
 * <p>Positions and inputs are counted from the end, so that they keep their numbers when the length doubles.
 */
final class Growth {
    /** More dynamic frozen inputs in a round would only slow the decoder. */
    private static final int MOST_PARITIES = 64;

    /** A copy also has some of the weakest inputs that stay free in it, so that its old place checks them. */
    private static final int MOST_MIXED = 32;

    private final PolarStructure first;
    private final int list;
    private final Random random = new Random(1);
    private final List<Integer> sent = new ArrayList<>();
    private final NavigableSet<Integer> free = new TreeSet<>();
    private final List<Sum> sums = new ArrayList<>();
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private int length;

    /** An input that is set to the sum of others. */
    private record Sum(int input, List<Integer> terms) {}

    /** The code after a round, and what the round carries, in words. */
    record Step(PolarStructure structure, String summary) {}

    Growth(PolarStructure first, int list) {
        this.first = first;
        this.list = list;
        RateMatching matching = first.matching();
        length = matching.length();
        IntStream.range(0, matching.sent()).forEach(bit -> sent.add(mirror(matching.source(bit))));
        IntStream.range(0, length).filter(first::isFree).forEach(input -> free.add(mirror(input)));
        Set<Integer> taken = new HashSet<>(sent);
        IntStream.range(0, length)
                .filter(place -> !shortened(place) && !taken.contains(place))
                .forEach(waiting::add);
    }

    /** Turns an index into a place from the end, and back. */
    private int mirror(int index) {
        return length - 1 - index;
    }

    /** Every copy of the first transform is shortened as that is. */
    private boolean shortened(int place) {
        int period = first.matching().length();
        return first.matching().shortened(period - 1 - place % period);
    }

    /** Returns, by place, whether some bit that is sent or shortened depends on an input. */
    private boolean[] fixedInputs() {
        boolean[] fixed = new boolean[length];
        sent.forEach(place -> fixed[place] = true);
        IntStream.range(0, length).filter(this::shortened).forEach(place -> fixed[place] = true);
        for (int span = 1; span < length; span *= 2) {
            for (int high = span; high < length; high = (high + 1) | span) {
                fixed[high - span] |= fixed[high];
            }
        }
        return fixed;
    }

    private RateMatching matching() {
        return RateMatching.of(
                length,
                sent.stream().mapToInt(this::mirror).toArray(),
                IntStream.range(0, length)
                        .filter(this::shortened)
                        .map(this::mirror)
                        .toArray());
    }

    /** Adds a round of some bits. */
    Step add(int bits) {
        while (waiting.size() < bits) {
            if (2 * length > PolarTransform.MAX_LENGTH) {
                throw new BadInputException(
                        "the rounds need a transform of over " + PolarTransform.MAX_LENGTH + " bits; send fewer");
            }
            IntStream.range(length, 2 * length)
                    .filter(place -> !shortened(place))
                    .forEach(waiting::add);
            length *= 2;
        }
        boolean[] before = fixedInputs();
        Stream.generate(waiting::remove).limit(bits).forEach(sent::add);
        boolean[] after = fixedInputs();
        IntPredicate fresh = place -> after[place] && !before[place] && !free.contains(place);
        RateMatching matching = matching();
        TunedProfile best = TunedProfile.atUsualRate(esN0 -> new TunedProfile(
                matching,
                input -> fresh.test(mirror(input)) || free.contains(mirror(input)),
                free.size(),
                first.check().bits(),
                list,
                esN0));
        List<Integer> spare =
                best.frozenInputs().map(this::mirror).filter(fresh).boxed().toList();
        List<Integer> copies = copy(best, fresh);
        int parities = check(spare, copies);
        String summary = bits + " bits of a transform of length " + length + "; " + copies.size() + " data inputs move"
                + (copies.isEmpty()
                        ? ""
                        : " to "
                                + IndexList.format(
                                        copies.stream().mapToInt(this::mirror).toArray()) + ", and " + parities
                                + " further inputs check them");
        return new Step(
                new PolarStructure(
                        first.messageBits(),
                        first.check(),
                        precoder(),
                        matching,
                        first.sent() - first.matching().sent()),
                summary);
    }

    /** Returns the new inputs that have taken over data, in the order of decoding. */
    private List<Integer> copy(TunedProfile best, IntPredicate fresh) {
        List<Integer> entrants = IntStream.range(0, length)
                .filter(best::isFree)
                .map(this::mirror)
                .filter(fresh)
                .boxed()
                .toList();
        List<Integer> leavers = free.descendingSet().stream()
                .filter(place -> !best.isFree(mirror(place)))
                .toList();
        List<Integer> weak = best.weakestFirst().stream()
                .map(this::mirror)
                .filter(free::contains)
                .limit(MOST_MIXED)
                .toList();
        List<Integer> copies = new ArrayList<>();
        for (int i = 0; i < entrants.size(); i++) {
            int leaver = leavers.get(i);
            if (entrants.get(i) > leaver) {
                sums.add(new Sum(
                        entrants.get(i),
                        Stream.concat(Stream.of(leaver), someBefore(weak, leaver).stream())
                                .toList()));
                free.remove(leaver);
                copies.add(entrants.get(i));
            }
        }
        free.addAll(copies);
        return copies;
    }

    /** Makes the most reliable of the other new inputs parities of the copies, and returns how many. */
    private int check(List<Integer> spare, List<Integer> copies) {
        List<Sum> parities = spare.stream()
                .map(place -> new Sum(place, someBefore(copies, place)))
                .filter(sum -> !sum.terms.isEmpty())
                .limit(MOST_PARITIES)
                .toList();
        sums.addAll(parities);
        return parities.size();
    }

    /** Returns a random half of the inputs that are decoded before a place. */
    private List<Integer> someBefore(List<Integer> inputs, int place) {
        List<Integer> chosen = new ArrayList<>();
        for (int input : inputs) {
            if (input > place && random.nextBoolean()) {
                chosen.add(input);
            }
        }
        return chosen;
    }

    private Precoder precoder() {
        int last = length - 1;
        int start = length - first.matching().length();
        int[] inputs = sums.stream().mapToInt(sum -> last - sum.input).toArray();
        int[][] terms = sums.stream()
                .map(sum -> sum.terms.stream().mapToInt(place -> last - place).toArray())
                .toArray(int[][]::new);
        Precoder own = first.precoder();
        return (data, u) -> {
            long[] inner = new long[u.length - start];
            own.apply(data, inner);
            System.arraycopy(inner, 0, u, start, inner.length);
            for (int i = 0; i < inputs.length; i++) {
                u[inputs[i]] = 0;
                for (int term : terms[i]) {
                    u[inputs[i]] ^= u[term];
                }
            }
        };
    }
}
