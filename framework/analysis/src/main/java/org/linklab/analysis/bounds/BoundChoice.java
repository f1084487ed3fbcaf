package org.linklab.analysis.bounds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.ChannelFactory;
import org.linklab.api.ChannelLaw;
import org.linklab.api.LinkModel;
import org.linklab.api.Modulator;
import org.linklab.api.ModulatorFactory;
import org.linklab.api.Shape;
import org.linklab.api.SignalKind;
import org.linklab.api.analysis.BoundFactory;
import org.linklab.api.text.Names;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.Component;

/** Chooses the bounds of a size and a link, where no chain is at hand. */
public record BoundChoice(LinkModel link, Axis axis) {
    private static final String BINARY_GAUSSIAN = "biawgn";

    /** Takes the plainest link of the points' axis, but for the channel and the modulator if they are named. */
    public static BoundChoice of(
            Catalogue catalogue, int n, int k, String channel, String modulator, Optional<Axis> ofPoints) {
        ChainResolver resolver = new ChainResolver(catalogue, Path.of(""));
        Optional<Component<ChannelFactory>> named = Optional.of(channel)
                .filter(text -> !text.isBlank() && !Names.normalise(text).equals(BINARY_GAUSSIAN))
                .map(text -> resolver.component(PluginKind.CHANNEL, text));
        List<Axis> axes = named.map(part -> part.factory().axes())
                .orElse(channel.isBlank() ? List.of(Axis.values()) : List.of(Axis.EBN0, Axis.ESN0));
        Axis axis = ofPoints.orElse(axes.get(0));
        if (!axes.contains(axis)) {
            throw new BadInputException("the channel " + Names.brief(channel) + " is not set by " + axis.key()
                    + "; give --" + axes.get(0).key());
        }
        LinkModel plain = LinkModel.plain(n, k, axis);
        ChannelLaw law = named.map(part ->
                        part.call(factory -> factory.law(part.arguments(), Shape.of(plain.symbols(), n))))
                .orElse(plain.channel());
        if (modulator.isBlank()) {
            return new BoundChoice(
                    new LinkModel(k, n, n, n, SignalKind.BITS, plain.symbols(), plain.alphabet(), law, true, true),
                    axis);
        }
        Component<ModulatorFactory> part = resolver.component(PluginKind.MODULATOR, modulator);
        Modulator mapper = part.call(factory -> factory.create(part.arguments()));
        if (mapper.alphabet().isEmpty() || !axis.decibels()) {
            throw new BadInputException(
                    "--modulator takes a plain constellation, and points in dB; change them, or leave it out");
        }
        int uses = (n + mapper.bitsPerSymbol() - 1) / mapper.bitsPerSymbol();
        return new BoundChoice(
                new LinkModel(k, n, uses, uses, SignalKind.BITS, mapper.kind(), mapper.alphabet(), law, true, true),
                axis);
    }

    /**
     * Returns the named bounds, or with no names all that apply.
     *
     * @param leftOut takes the reason for each bound that was not named and does not apply to this size
     */
    public List<BoundFit> among(Bounds installed, List<String> names, Consumer<String> leftOut) {
        List<BoundFit> kept = new ArrayList<>();
        for (Plugin<BoundFactory> bound : names.isEmpty()
                ? installed.all()
                : names.stream().map(installed::named).distinct().toList()) {
            Optional<BoundFit> fit = BoundFit.of(bound, link, axis);
            Optional<String> refusal = fit.flatMap(BoundFit::refusal);
            if (fit.isEmpty() && !names.isEmpty()) {
                throw new BadInputException(Bounds.key(bound) + " is not for this link ("
                        + bound.factory().summary() + "); change the channel or the points");
            } else if (refusal.isPresent() && (!names.isEmpty() || link.messageBits() > link.sent())) {
                throw new BadInputException(refusal.get());
            }
            refusal.ifPresentOrElse(leftOut, () -> fit.ifPresent(kept::add));
        }
        if (kept.isEmpty()) {
            throw new BadInputException("no installed bound is for this link and size; linklab plugins lists them");
        }
        return kept;
    }
}
