package org.linklab.analysis.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/** Chooses the bounds of a size and a channel, where no chain is at hand. */
public final class BoundChoice {
    private BoundChoice() {}

    /** Returns the axis for a channel's name and the axis of the points. The name may be blank, and the axis absent. */
    public static Axis axis(String channel, Optional<Axis> ofPoints) {
        String name =
                channel.isBlank() ? "" : Names.choose("channel for bounds", channel, List.of("awgn", "biawgn", "bec"));
        Axis axis = ofPoints.orElse(name.equals("bec") ? Axis.ERASURE : Axis.EBN0);
        if (axis == Axis.CROSSOVER || (!name.isEmpty() && name.equals("bec") == axis.decibels())) {
            throw new BadInputException("the bounds are for awgn, with --ebn0 or --esn0, and for bec, with --erasure");
        }
        return axis;
    }

    /** Returns a bound for BPSK on AWGN or for the BEC, if it is of the axis' channel. */
    public static Optional<BoundFit> fit(Bound bound, Axis axis, int n, int k) {
        return (bound.model() == Bound.Model.ERASURE ? axis == Axis.ERASURE : axis.decibels())
                ? Optional.of(new BoundFit(bound, n, k, axis == Axis.ESN0 ? 10 * StrictMath.log10((double) n / k) : 0))
                : Optional.empty();
    }

    /**
     * Returns the named bounds for BPSK or the BEC, or with no names all that apply.
     *
     * @param leftOut takes the reason for each bound that was not named and does not apply to this size
     */
    public static List<BoundFit> of(List<String> names, Axis axis, int n, int k, Consumer<String> leftOut) {
        Predicate<Bound> ofChannel = bound -> (bound.model() == Bound.Model.ERASURE) != axis.decibels();
        List<Bound> asked = names.isEmpty()
                ? Arrays.stream(Bound.values()).filter(ofChannel).toList()
                : names.stream().map(Bound::named).distinct().toList();

        List<BoundFit> kept = new ArrayList<>();
        for (Bound bound : asked) {
            Optional<String> refusal = ofChannel.test(bound)
                    ? bound.refusal(n, k)
                    : Optional.of(
                            bound.key() + " is for " + (axis.decibels() ? "bec; give --erasure" : "awgn; give --ebn0"));
            if (refusal.isEmpty()) {
                fit(bound, axis, n, k).ifPresent(kept::add);
            } else if (names.isEmpty() && k <= n) {
                leftOut.accept(refusal.get());
            } else {
                throw new BadInputException(refusal.get());
            }
        }
        return kept;
    }
}
