package org.linklab.kernel.chain;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Decisions;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.random.BlockRandom;

/** Takes blocks from the source to the decisions. Frame f of a point is frame f mod 64 of its block f / 64. */
@Singleton
public final class Pipeline {
    /** Takes the blocks in their order. */
    public interface Listener {
        /** Takes some frames of a block, and those of them that are block errors. Returns whether to go on. */
        boolean decided(long block, long frames, long errors, Decisions decisions);
    }

    private final ChainDescription description;
    private final Sender sender;
    private final Delivery delivery;
    private final Activity activity;
    private final BlockRandom noise = new BlockRandom(BlockRandom.Purpose.CHANNEL);
    private final BlockRandom padding = new BlockRandom(BlockRandom.Purpose.PADDING);
    private @Nullable Point tuned;

    @Inject
    Pipeline(ChainDescription description, Sender sender, Delivery delivery, Activity activity) {
        this.description = description;
        this.sender = sender;
        this.delivery = delivery;
        this.activity = activity;
    }

    /** Sends and decodes some frames of a point. */
    public void send(Point point, long firstFrame, long frames, Listener listener) {
        long end = firstFrame + frames;
        activity.begin(firstFrame / Signal.FRAMES, true);
        at(point, () -> {
            boolean wanted = true;
            for (long next = firstFrame; next < end && wanted; next += Signal.FRAMES - next % Signal.FRAMES) {
                long block = next / Signal.FRAMES;
                if (block >= activity.foreseen) {
                    showAhead(point, next, end);
                }
                long some = framesOfBlock(next, end);
                Decisions decisions = decide(point, block, some);
                long errors = point.noiseOnly()
                        ? ~decisions.failures()
                        : ErrorCounter.blockErrors(sender.messages(), decisions);
                wanted = listener.decided(block, some, errors & some, decisions);
            }
            return wanted;
        });
    }

    /** Returns the frames from {@code next} on that lie in its block and before {@code end}. */
    private static long framesOfBlock(long next, long end) {
        long start = next - next % Signal.FRAMES;
        return Signal.firstFrames((int) Math.min(end - start, Signal.FRAMES))
                & ~Signal.firstFrames((int) (next - start));
    }

    /** Shows the coming blocks to a decoder that likes many at once. They are made again when their turn comes. */
    private void showAhead(Point point, long next, long end) {
        long first = next / Signal.FRAMES;
        long count = Math.min(delivery.blocksAhead(), (end - 1) / Signal.FRAMES - first + 1);
        for (int place = 0; count > 1 && place < count; place++) {
            startBlock(point, first + place);
            Link link = delivery.soleLink();
            Samples received = point.noiseOnly() ? link.listen(noise) : link.carry(sender.codewords(), noise, padding);
            delivery.receiver()
                    .foresee(place, received, framesOfBlock(Math.max(next, (first + place) * Signal.FRAMES), end));
        }
        activity.foreseen = first + count;
    }

    private void startBlock(Point point, long block) {
        activity.block = block;
        sender.send(point, block);
        noise.start(point.seed(), point.x(), block);
        padding.start(point.seed(), point.x(), block);
    }

    private Decisions decide(Point point, long block, long frames) {
        startBlock(point, block);
        return point.noiseOnly()
                ? delivery.receiver().decode(delivery.soleLink().listen(noise), frames, true)
                : delivery.deliver(sender, frames, noise, padding);
    }

    /** The parts of a chain without HARQ, for a caller that brings its own messages and noise. */
    public record Steered(Sender sender, Link link, Receiver receiver, Activity activity) {}

    /** Lends the parts to some work at a point. */
    public <T> T steer(Point point, Function<Steered, T> work) {
        activity.begin(0, false);
        return at(point, () -> {
            activity.enter(Step.SOURCE);
            return work.apply(new Steered(sender, delivery.soleLink(), delivery.receiver(), activity));
        });
    }

    List<String> counterNames(Point point) {
        return at(
                point,
                () -> Stream.concat(delivery.receiver().counterNames().stream(), delivery.probes().names().stream())
                        .toList());
    }

    /** Returns where the work is. */
    public Activity activity() {
        return activity;
    }

    private <T> T at(Point point, Supplier<T> work) {
        return activity.blaming(point, () -> {
            if (!point.equals(tuned)) {
                delivery.tune(description.at(point.axis(), point.x()));
                tuned = point;
            }
            return work.get();
        });
    }
}
