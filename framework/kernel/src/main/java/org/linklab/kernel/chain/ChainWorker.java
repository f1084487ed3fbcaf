package org.linklab.kernel.chain;

import com.google.inject.Inject;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Decisions;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.program.ProgramFailure;
import org.linklab.kernel.random.BlockRandom;
import org.linklab.kernel.rare.LightMessages;
import org.linklab.kernel.rare.Replica;
import org.linklab.kernel.rare.Trial;

/** Takes frames from the source to the error counter. Frame f of a point is frame f mod 64 of its block f / 64. */
public final class ChainWorker implements AutoCloseable {
    private final ChainDescription description;
    private final Sender sender;
    private final Delivery delivery;
    private final Activity activity;
    private final BlockRandom noise = new BlockRandom(BlockRandom.Purpose.CHANNEL);
    private final BlockRandom padding = new BlockRandom(BlockRandom.Purpose.PADDING);
    private @Nullable Point tuned;
    private volatile long block;

    /** The block after the last one that the decoder was shown ahead. */
    private volatile long foreseen;

    /** The blocks of a replica are not those of the run, so their frames have no numbers. */
    private boolean estimating;

    private @Nullable FrameObserver observer;

    @Inject
    ChainWorker(ChainDescription description, Sender sender, Delivery delivery, Activity activity) {
        this.description = description;
        this.sender = sender;
        this.delivery = delivery;
        this.activity = activity;
    }

    /**
     * Simulates {@code frames} frames from {@code firstFrame}, but none past the one that brings the block errors to
     * {@code maxErrors}. An interrupt ends it early too, after a whole block.
     *
     * @throws PluginFailure naming the plugin, and the seed and block that repeat the fault
     */
    public Tally run(Point point, long firstFrame, long frames, long maxErrors) {
        Counters counters = new Counters();
        long end = firstFrame + frames;
        block = firstFrame / Signal.FRAMES;
        foreseen = 0;
        return at(point, () -> {
            for (long next = firstFrame; next < end && counters.blockErrors < maxErrors; ) {
                long start = next - next % Signal.FRAMES;
                long wanted = framesOfBlock(next, end);
                if (start / Signal.FRAMES >= foreseen) {
                    showAhead(point, next, end);
                }
                runBlock(point, start / Signal.FRAMES, wanted, maxErrors - counters.blockErrors, counters);
                next = Thread.currentThread().isInterrupted() ? end : start + Signal.FRAMES;
            }
            return counters.tally();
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
            delivery.receiver().foresee(place, received, framesOfBlock(Math.max(next, block * Signal.FRAMES), end));
        }
        foreseen = first + count;
    }

    /** Has every block that {@link #run} counts from now on shown to an observer. */
    public void observe(FrameObserver newObserver) {
        observer = newObserver;
    }

    /** Throws {@link BadInputException} if {@link #estimate} cannot serve this chain. */
    public void requireEstimable(Point point) {
        at(point, this::trial);
    }

    /** Runs one replica of the estimate of a rare error, and returns its figures, as {@link Replica} names them. */
    public Map<String, Double> estimate(Point point, long replica, LightMessages light, int effort) {
        block = 0;
        BlockRandom random = new BlockRandom(BlockRandom.Purpose.REPLICA);
        random.start(point.seed(), point.x(), replica);
        foreseen = 0;
        estimating = true;
        try {
            return at(point, () -> Replica.run(trial(), light, effort, random));
        } finally {
            estimating = false;
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the worker's own thread writes.
    private Trial trial() {
        activity.enter(Step.SOURCE);
        return new ChainTrial(sender, delivery.soleLink(), delivery.receiver(), () -> {
            block++;
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the replica was interrupted");
            }
        });
    }

    /** Does some work at a point, and lays what goes wrong at the door of the plugin that was running. */
    private <T> T at(Point point, Supplier<T> work) {
        try {
            if (!point.equals(tuned)) {
                delivery.tune(description.at(point.axis(), point.x()));
                tuned = point;
            }
            return work.get();
        } catch (BadInputException e) {
            throw activity.inPlugin() ? e.at(activity.owner()) : e;
        } catch (ProgramFailure e) {
            String frame = e.frame().isPresent() && !estimating
                    ? ", frame " + (block * Signal.FRAMES + e.frame().getAsInt())
                    : "";
            throw new PluginFailure(activity.owner() + " failed " + place(point, frame) + ": " + e.getMessage(), e);
        } catch (PluginFailure e) {
            throw new PluginFailure(e.getMessage() + " " + place(point), e);
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            throw new PluginFailure(activity.owner() + " threw " + e + " " + place(point), e);
        }
    }

    private void startBlock(Point point, long number) {
        block = number;
        sender.send(point, number);
        noise.start(point.seed(), point.x(), number);
        padding.start(point.seed(), point.x(), number);
    }

    /** Returns the frames with a block error among some from the start of a block on. Bit 0 is the first of them. */
    public BitSet errorFrames(Point point, long firstBlock, int frames) {
        long[] errors = new long[(frames + Signal.FRAMES - 1) / Signal.FRAMES];
        foreseen = 0;
        return at(point, () -> {
            for (int i = 0; i < errors.length; i++) {
                if (firstBlock + i >= foreseen) {
                    showAhead(point, (firstBlock + i) * Signal.FRAMES, firstBlock * Signal.FRAMES + frames);
                }
                long wanted = Signal.firstFrames(frames - i * Signal.FRAMES);
                errors[i] = errors(point, decide(point, firstBlock + i, wanted)) & wanted;
            }
            return BitSet.valueOf(errors);
        });
    }

    private Decisions decide(Point point, long number, long wanted) {
        startBlock(point, number);
        delivery.receiver().startBlock();
        return point.noiseOnly()
                ? delivery.receiver().decode(delivery.soleLink().listen(noise), wanted)
                : delivery.deliver(sender, wanted, noise, padding);
    }

    private long errors(Point point, Decisions decisions) {
        return point.noiseOnly() ? ~decisions.failures() : ErrorCounter.blockErrors(sender.messages(), decisions);
    }

    private void runBlock(Point point, long number, long wanted, long errorsLeft, Counters counters) {
        Decisions decisions = decide(point, number, wanted);
        long errors = errors(point, decisions) & wanted;
        long counted = wanted & throughError(errors, errorsLeft);
        errors &= counted;
        counters.frames += Long.bitCount(counted);
        if (point.noiseOnly()) {
            counters.blockErrors += Long.bitCount(errors);
        } else if (errors != 0) {
            counters.blockErrors += Long.bitCount(errors);
            counters.detectedErrors += Long.bitCount(errors & decisions.failures());
            counters.bitErrors += ErrorCounter.bitErrors(sender.messages(), decisions.messages(), errors);
            Signal rivals = sender.codewordsOf(decisions.messages());
            counters.mlErrors += ErrorCounter.likelier(rivals, sender.codewords(), delivery.evidence(), errors);
        }
        delivery.count(counted, counters);
        delivery.receiver().countWork(counted, counters);
        if (observer != null) {
            observer.block(number, counted, errors, sender.messages(), delivery.evidence(), decisions);
        }
    }

    /** Returns the frames up to and including the n-th error, or all of them if there are fewer errors. */
    private static long throughError(long errors, long n) {
        if (Long.bitCount(errors) < n) {
            return Signal.ALL_FRAMES;
        }
        long rest = errors;
        for (long i = 1; i < n; i++) {
            rest &= rest - 1;
        }
        return rest ^ (rest - 1);
    }

    /** Runs frames, and returns the nanoseconds that each step took. */
    public Map<Step, Long> profile(Point point, long firstFrame, long frames) {
        activity.startTiming();
        run(point, firstFrame, frames, Long.MAX_VALUE);
        return activity.stopTiming();
    }

    /** Returns the nanoseconds that the decoder takes for each of so many frames, when it is given that frame alone. */
    public long[] latencies(Point point, int frames) {
        long[] nanos = new long[frames];
        for (int i = 0; i < frames; i++) {
            nanos[i] = profile(point, (long) i * Signal.FRAMES, 1).getOrDefault(Step.DECODE, 0L);
        }
        return nanos;
    }

    /** Returns the block under way. Another thread may ask, to see whether this one still moves. */
    public long block() {
        return block;
    }

    /** Says, for any thread, which plugin this worker is stuck in and how to repeat that. */
    public String stuckAt(Point point) {
        return activity.owner() + " did not return "
                + place(point, foreseen > block + 1 ? " to " + (foreseen - 1) : "");
    }

    private String place(Point point) {
        return place(point, "");
    }

    private String place(Point point, String more) {
        return "(seed " + point.seed() + ", " + point.axis().key() + " " + Numbers.format(point.x()) + ", block "
                + block + more + ")";
    }

    @Override
    public void close() {
        delivery.receiver().close();
    }
}
