package org.linklab.bounds;

import java.util.Optional;
import java.util.OptionalDouble;
import org.linklab.api.Axis;
import org.linklab.api.ChannelLaw;
import org.linklab.api.LinkModel;
import org.linklab.api.SignalKind;
import org.linklab.api.analysis.Bound;

/**
 * A formula as it applies to one link.
 *
 * @param length the real channel uses that a codeword takes
 * @param offset what to add to a value on the link's axis to get the formula's x
 */
record SizeBound(Formula formula, int length, int k, double offset, boolean ofModulation, Optional<String> proviso)
        implements Bound {
    static Optional<Bound> fit(Formula formula, LinkModel link, Axis axis) {
        boolean samples = link.codeword() != SignalKind.BITS;
        boolean binary = formula.model != Formula.Model.REAL_GAUSSIAN;
        boolean fits = switch (formula.model) {
            case ERASURE -> link.channel().equals(ChannelLaw.ERASURE);
            case SYMMETRIC -> link.channel().equals(ChannelLaw.SYMMETRIC);
            case BINARY_GAUSSIAN -> link.channel().equals(ChannelLaw.GAUSSIAN) && (samples || link.antipodal());
            case REAL_GAUSSIAN -> link.channel().equals(ChannelLaw.GAUSSIAN) && (samples || link.equalEnergies());
        };
        if (!fits || formula.gaussian() != axis.decibels()) {
            return Optional.empty();
        }
        // A bit that pads the last symbol is no use of a binary channel, but it takes energy.
        int perSymbol = binary && !samples ? link.bitsPerSymbol() : link.dimensions();
        int n = binary && !samples ? link.sent() : perSymbol * link.uses();
        double ratio = (double) n / perSymbol / (axis == Axis.EBN0 ? link.energy() : link.messageBits());
        double offset = axis.decibels() ? 10 * StrictMath.log10(ratio) : 0;
        return Optional.of(new SizeBound(
                formula,
                n,
                link.messageBits(),
                offset,
                perSymbol == 2 && (axis == Axis.ESN0 || offset != 0),
                Optional.of("binary inputs").filter(any -> binary && samples)));
    }

    @Override
    public Optional<String> refusal() {
        return formula.refusal(length, k);
    }

    @Override
    public OptionalDouble bler(double x) {
        return formula.bler(length, k, x + offset);
    }

    @Override
    public OptionalDouble reach(Axis axis, double target) {
        return formula.reach(length, k, target).stream().map(x -> x - offset).findFirst();
    }

    @Override
    public boolean costly() {
        return formula == Formula.RCU || formula == Formula.META_CONVERSE_OPT;
    }
}
