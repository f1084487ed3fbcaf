package org.linklab.deeppolar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.OperatingPoint;
import org.linklab.api.coding.Crc;
import org.linklab.api.text.Numbers;
import org.linklab.polar.PolarParameters;
import org.linklab.polar.RateMatching;
import org.linklab.polar.TunedProfile;

/**
 * The layers of {@code design=tuned}. {@link TunedProfile} chooses the free inputs. Up to three inner layers then mix the
 * weakest of them into the most reliable frozen ones, which costs no rate. One layer's checks are too sparse for that.
 */
final class TunedDesign {
    static final int USUAL_LIST = 8;

    private static final int INNER_LAYERS = 3;
    /** More dynamic frozen inputs than this gives would only slow the decoder. */
    private static final int MAX_INNER_LENGTH = 128;

    private static final int MIN_INNER_LENGTH = 4;

    private TunedDesign() {}

    /** Designs for an Es/N0, as a ratio, or else for the one at which the model gives a BLER of 1e-3. */
    static List<Layer> layers(RateMatching matching, int messageBits, int checkBits, int list, Optional<Double> esN0) {
        DoubleFunction<TunedProfile> at =
                ratio -> new TunedProfile(matching, messageBits + checkBits, checkBits, list, ratio);
        return nest(esN0.map(at::apply).orElseGet(() -> TunedProfile.atUsualRate(at)), matching.length());
    }

    private static List<Layer> nest(TunedProfile profile, int length) {
        List<Integer> free = profile.weakestFirst();
        int first = Collections.min(free);
        List<Integer> frozen =
                profile.frozenInputs().filter(input -> input > first).boxed().toList();
        List<Layer> layers = new ArrayList<>();
        int[] rows = IntStream.range(0, length).toArray();
        while (rows.length > 0) {
            int inner = Math.min(
                    Math.min(MAX_INNER_LENGTH, rows.length / 2), Integer.highestOneBit(free.size() + frozen.size()));
            inner = layers.size() == INNER_LAYERS || inner < MIN_INNER_LENGTH || frozen.isEmpty() ? 0 : inner;
            frozen = frozen.subList(0, Math.min(frozen.size(), Math.max(inner / 2, inner - free.size())));
            free = free.subList(0, inner - frozen.size());
            Set<Integer> passedOn = new HashSet<>(free);
            passedOn.addAll(frozen);
            layers.add(new Layer(
                    rows.length,
                    places(rows, row -> profile.isFree(row) && !passedOn.contains(row)),
                    places(rows, passedOn::contains),
                    Crc.NONE));
            rows = Arrays.stream(rows).filter(passedOn::contains).toArray();
        }
        return List.copyOf(layers);
    }

    private static int[] places(int[] rows, IntPredicate chosen) {
        return IntStream.range(0, rows.length)
                .filter(place -> chosen.test(rows[place]))
                .toArray();
    }

    /** Returns the arguments of the designs that a code search should try, for lists of several sizes. */
    static Stream<String> candidates(int length, int messageBits, OperatingPoint point) {
        Stream<String> points = point.axis().decibels()
                ? DoubleStream.of(0, 0.5, -0.5, 1)
                        .mapToObj(
                                above -> ",design-" + point.axis().key() + "=" + Numbers.format(point.value() + above))
                : Stream.of("");
        return points.flatMap(at -> IntStream.of(8, 32, 16, 64, 4, 256)
                .mapToObj(list -> PolarParameters.sizeArguments(length, messageBits) + ",design=tuned"
                        + (list == USUAL_LIST ? "" : ",design-list=" + list) + at));
    }
}
