package org.linklab.radio.ofdm;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Modulator;
import org.linklab.api.Observation;
import org.linklab.api.Probe;
import org.linklab.api.Samples;
import org.linklab.api.Shape;
import org.linklab.api.SignalKind;
import org.linklab.api.TakesPriors;
import org.linklab.api.Waveform;
import org.linklab.api.radio.ChannelEstimator;
import org.linklab.api.radio.PilotGrid;
import org.linklab.api.text.Numbers;
import org.linklab.radio.Multipath;
import org.linklab.radio.Numerology;

/** OFDM in the frequency domain. Priors reach the demapper alone: the estimator and the equaliser do without them. */
final class Ofdm implements Modulator, TakesPriors, Probe {
    private final Modulator mapper;
    private final GridRule rule;
    private final int bundleWidth;
    private final Function<PilotGrid, ChannelEstimator> estimators;
    private final Consumer<String> warnings;
    private @Nullable Sender sender;
    private @Nullable Receiver receiver;

    /** Takes the subcarriers that are estimated together. */
    Ofdm(
            Modulator mapper,
            GridRule rule,
            int bundleWidth,
            Function<PilotGrid, ChannelEstimator> estimators,
            Consumer<String> warnings) {
        this.mapper = mapper;
        this.rule = rule;
        this.bundleWidth = bundleWidth;
        this.estimators = estimators;
        this.warnings = warnings;
    }

    @Override
    public <A> Optional<A> ability(Class<A> type) {
        return type == TakesPriors.class && mapper.ability(type).isEmpty()
                ? Optional.empty()
                : Modulator.super.ability(type);
    }

    @Override
    public int bitsPerSymbol() {
        return mapper.bitsPerSymbol();
    }

    @Override
    public SignalKind kind() {
        return SignalKind.COMPLEX;
    }

    Grid grid(int bits) {
        return rule.fit((bits - 1) / bitsPerSymbol() + 1, bitsPerSymbol());
    }

    @Override
    public Waveform waveform(int bits) {
        Grid grid = grid(bits);
        return new Waveform(
                grid.used() * grid.layers() * bitsPerSymbol(), grid.shape(), grid.used() + grid.pilotEnergy());
    }

    @Override
    public String convention(int bits) {
        Grid grid = grid(bits);
        return "Es/N0 is the SNR of a data resource element, summed over the layers, at one receive antenna. Eb/N0 charges "
                + grid.used() + " data elements and pilots with the energy of " + Numbers.format(grid.pilotEnergy())
                + " more, on a grid of rb=" + grid.blocks() + ",symbols="
                + grid.size().symbols() + ", but no empty element and no cyclic prefix.";
    }

    @Override
    public Map<String, String> properties(int bits) {
        return grid(bits).properties();
    }

    @Override
    public Optional<String> refusal(Shape sent, Shape received) {
        Integer response = received.side().get(Numerology.RESPONSE);
        if (response == null
                ? !received.sameSize(sent)
                : received.length() != sent.length()
                        || response != 2 * received.streams() * sent.streams() * sent.length()) {
            return Optional.of("it expects its grid back, and with a gain for each element if there are more antennas");
        }
        if (received.streams() < sent.streams()) {
            throw new BadInputException(
                    "layers=2 needs as many receive antennas, but the channel has one; give it rx=2, or write layers=1");
        }
        Grid grid =
                rule.fit(sent.facts().getOrDefault(Numerology.DATA, 1.0).intValue() * sent.streams(), bitsPerSymbol());
        // So that an estimator refuses a grid before anything runs.
        ChannelEstimator unused = estimators.apply(
                Estimation.part(grid, 0, Math.min(bundleWidth, grid.size().subcarriers()), received, 1));
        GridAdvice.on(grid, rule, Multipath.of(received.facts())).forEach(warnings);
        return Optional.empty();
    }

    private Sender sender(int bits) {
        if (sender == null || !sender.fits(bits)) {
            sender = new Sender(grid(bits), mapper);
        }
        return sender;
    }

    @Override
    public void modulate(Bits bits, Samples symbols) {
        sender(bits.length()).send(bits, symbols.values());
    }

    Estimation estimation(Grid grid, Shape received, double noise) {
        return new Estimation(grid, bundleWidth, estimators, received, noise);
    }

    private Samples equalise(Samples received, int bits) {
        Grid grid = sender(bits).grid();
        Shape shape = received.shape();
        if (receiver == null || !receiver.fits(grid, shape)) {
            receiver = new Receiver(grid, mapper.kind(), shape, noise -> estimation(grid, shape, noise));
        }
        return receiver.receive(received);
    }

    @Override
    public void demodulate(Samples received, Samples llrs) {
        mapper.demodulate(equalise(received, llrs.length()), llrs);
    }

    @Override
    public void demodulate(Samples received, Samples priors, long frames, Samples extrinsic) {
        mapper.ability(TakesPriors.class)
                .orElseThrow()
                .demodulate(equalise(received, extrinsic.length()), priors, frames, extrinsic);
    }

    @Override
    public List<String> measurements() {
        return List.of("estimate_mse");
    }

    @Override
    public void measure(Observation block, long frames, double[][] values) {
        Objects.requireNonNull(receiver).measure(values[0]);
    }
}
