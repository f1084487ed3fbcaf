package org.linklab.kernel.chain;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Decisions;
import org.linklab.api.Harq;
import org.linklab.api.OperatingPoint;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;
import org.linklab.api.Signal;

/** Rounds of transmission, until a frame is acknowledged or the scheme has no more to send. */
final class HarqDelivery implements Delivery {
    private final boolean ideal;
    private final Receiver receiver;
    private final List<Round> rounds = new ArrayList<>();
    private final Combiner combiner;
    private final Decisions outcome;
    private final Probes probes;
    private final @Nullable HarqLoop loop;

    @Inject
    HarqDelivery(Harq harq, Route route, IntFunction<Link> links, Receiver receiver, Probes probes) {
        this.probes = probes;
        this.ideal = harq.idealAcknowledgement();
        this.receiver = receiver;
        for (int r = 0; r < harq.rounds(); r++) {
            int[] positions = harq.positions(r);
            Signal part = Signal.of(route.codeword(), positions.length);
            rounds.add(new Round(positions, part, links.apply(positions.length)));
        }
        combiner = new Combiner(route.decoded(), harq.code().length());
        outcome = new Decisions(harq.code().messageBits());
        loop = receiver.iterates() ? new HarqLoop(harq.code().length()) : null;
        if (loop != null) {
            rounds.forEach(round -> round.link.openLoop());
            receiver.connect(loop);
        }
    }

    @Override
    public Probes probes() {
        return probes;
    }

    @Override
    public void tune(OperatingPoint point) {
        rounds.forEach(round -> round.link.tune(point));
        probes.attach(rounds.get(0).link, receiver);
    }

    @Override
    public Decisions deliver(Sender sender, long frames, RandomSource noise, RandomSource padding) {
        combiner.clear();
        long pending = frames;
        long wrong = 0;
        for (int r = 0; r < rounds.size(); r++) {
            Round round = rounds.get(r);
            round.sentTo = pending;
            if (pending != 0) {
                round.select(sender.codewords());
                Samples llrs = round.link.carry(round.part, noise, padding);
                combiner.add(llrs, round.positions, pending);
                if (loop != null) {
                    loop.begin(r, round.link, round.positions, llrs);
                }
                outcome.take(receiver.decode(combiner.combined(), pending, r == 0), pending);
                if (r == 0) {
                    probes.measure(round.link, combiner.combined(), pending);
                }
                wrong = ErrorCounter.blockErrors(sender.messages(), outcome);
                pending &= ideal ? wrong : outcome.failures();
            }
            round.wrongAfter = wrong;
        }
        return outcome;
    }

    @Override
    public Samples evidence() {
        return combiner.combined();
    }

    @Override
    public void count(long frames, Counters counters) {
        long uses = 0;
        for (int r = 0; r < rounds.size(); r++) {
            Round round = rounds.get(r);
            uses += round.uses;
            long ended = frames & round.sentTo & ~(r + 1 < rounds.size() ? rounds.get(r + 1).sentTo : 0);
            counters.addUses(uses, Long.bitCount(ended), Long.bitCount(ended & round.wrongAfter));
            counters.addRound(
                    r,
                    Long.bitCount(round.wrongAfter & frames),
                    (long) round.uses * Long.bitCount(round.sentTo & frames));
        }
    }

    @Override
    public Receiver receiver() {
        return receiver;
    }

    private static final class Round {
        final int[] positions;
        final Signal part;
        final Link link;
        final int uses;
        long sentTo;
        long wrongAfter;

        Round(int[] positions, Signal part, Link link) {
            this.positions = positions;
            this.part = part;
            this.link = link;
            uses = link.uses();
        }

        void select(Signal codewords) {
            for (int i = 0; i < positions.length; i++) {
                if (codewords instanceof Samples samples) {
                    int size = samples.values().length / samples.length();
                    System.arraycopy(
                            samples.values(),
                            positions[i] * size,
                            part.samples().values(),
                            i * size,
                            size);
                } else {
                    part.bits().words()[i] = codewords.bits().words()[positions[i]];
                }
            }
        }
    }
}
