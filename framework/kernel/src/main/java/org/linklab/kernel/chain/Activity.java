package org.linklab.kernel.chain;

import com.google.inject.Singleton;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.linklab.api.BadInputException;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.ProgramFailure;

/** Which block and step a worker is in, and in whose code: for naming a plugin that fails or hangs, and for profiles. */
@Singleton
public final class Activity {
    private static final String KERNEL = "linklab";

    private final long[] nanos = new long[Step.values().length];
    private boolean timed;
    private Step step = Step.SOURCE;
    private long since;
    private volatile String owner = KERNEL;

    volatile long block;
    /** The block after the last one that the decoder was shown ahead. */
    volatile long foreseen;
    /** The blocks of a replica are not those of the run, so their frames have no numbers. */
    private boolean numbered;

    void begin(long firstBlock, boolean ofTheRun) {
        block = firstBlock;
        foreseen = 0;
        numbered = ofTheRun;
    }

    void enter(Step next) {
        enter(next, KERNEL);
    }

    @SuppressWarnings("EnumOrdinal")
    public void enter(Step next, String plugin) {
        owner = plugin;
        if (timed) {
            long now = System.nanoTime();
            nanos[step.ordinal()] += now - since;
            since = now;
            step = next;
        }
    }

    /** Fails the plugin that is running if it wrote a NaN, which would else turn into plausible decisions. */
    void requireNumbers(Samples samples) {
        boolean found = NanScan.found(samples.values()) || (samples.hasGains() && NanScan.found(samples.gains()));
        if (!samples.shape().side().isEmpty()) {
            for (String name : samples.shape().side().keySet()) {
                found |= NanScan.found(samples.side(name));
            }
        }
        if (found) {
            throw new PluginFailure(
                    owner + " wrote NaN among its " + samples.kind().words(), null);
        }
    }

    /** Does some work, and lays what goes wrong at the door of the plugin that was running. */
    <T> T blaming(Point point, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw owner.equals(KERNEL) ? e : e.at(owner);
        } catch (ProgramFailure e) {
            String frame = e.frame().isPresent() && numbered
                    ? ", frame " + (block * Signal.FRAMES + e.frame().getAsInt())
                    : "";
            throw new PluginFailure(owner + " failed " + place(point, frame) + ": " + e.getMessage(), e);
        } catch (PluginFailure e) {
            throw new PluginFailure(e.getMessage() + " " + place(point, ""), e);
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            throw new PluginFailure(owner + " threw " + e + " " + place(point, ""), e);
        }
    }

    private String place(Point point, String more) {
        return "(seed " + point.seed() + ", " + point.axis().key() + " " + Numbers.format(point.x()) + ", block "
                + block + more + ")";
    }

    /** Returns the block under way. Another thread may ask, to see whether this one still moves. */
    public long block() {
        return block;
    }

    /** Moves on to a block that is none of the run's. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the worker's own thread writes.
    public void nextBlock() {
        block++;
    }

    /** Says, for any thread, which plugin the worker is stuck in and how to repeat that. */
    public String stuckAt(Point point) {
        return owner + " did not return " + place(point, foreseen > block + 1 ? " to " + (foreseen - 1) : "");
    }

    /** Does some work, and returns the nanoseconds that each step took. */
    @SuppressWarnings("EnumOrdinal")
    public Map<Step, Long> timed(Runnable work) {
        Arrays.fill(nanos, 0);
        since = System.nanoTime();
        timed = true;
        work.run();
        enter(Step.SOURCE);
        timed = false;
        return Arrays.stream(Step.values()).collect(Collectors.toMap(each -> each, each -> nanos[each.ordinal()]));
    }
}
