package org.linklab.kernel.chain;

import com.google.inject.Inject;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Code;
import org.linklab.api.Decisions;
import org.linklab.api.OperatingPoint;
import org.linklab.api.RandomSource;
import org.linklab.api.Samples;

/** One transmission per frame. */
final class SingleDelivery implements Delivery {
    private final Link link;
    private final Receiver receiver;
    private final Probes probes;
    private @Nullable Samples evidence;

    @Inject
    SingleDelivery(Code code, IntFunction<Link> links, Receiver receiver, Probes probes) {
        this.probes = probes;
        this.link = links.apply(code.length());
        this.receiver = receiver;
        if (receiver.iterates()) {
            link.openLoop();
            receiver.connect(link::refine);
        }
    }

    @Override
    public Probes probes() {
        return probes;
    }

    @Override
    public void tune(OperatingPoint point) {
        link.tune(point);
        probes.attach(link, receiver);
    }

    @Override
    public Decisions deliver(Sender sender, long frames, RandomSource noise, RandomSource padding) {
        evidence = link.carry(sender.codewords(), noise, padding);
        Decisions decisions = receiver.decode(evidence, frames, true);
        probes.measure(link, evidence, frames);
        return decisions;
    }

    @Override
    public Samples evidence() {
        return Objects.requireNonNull(evidence, "nothing was delivered yet");
    }

    @Override
    public void count(long frames, Counters counters) {}

    @Override
    public int blocksAhead() {
        return receiver.blocksAhead();
    }

    @Override
    public Link soleLink() {
        return link;
    }

    @Override
    public Receiver receiver() {
        return receiver;
    }
}
