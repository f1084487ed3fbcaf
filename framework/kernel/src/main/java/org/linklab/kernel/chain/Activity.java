package org.linklab.kernel.chain;

import com.google.inject.Singleton;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.linklab.api.Samples;

/** Which step a worker is in, and in whose code: for naming a plugin that fails or hangs, and for profiles. */
@Singleton
final class Activity {
    private static final String KERNEL = "linklab";

    private final long[] nanos = new long[Step.values().length];
    private boolean timed;
    private Step step = Step.SOURCE;
    private long since;
    private volatile String owner = KERNEL;

    void enter(Step next) {
        enter(next, KERNEL);
    }

    @SuppressWarnings("EnumOrdinal")
    void enter(Step next, String plugin) {
        owner = plugin;
        if (timed) {
            long now = System.nanoTime();
            nanos[step.ordinal()] += now - since;
            since = now;
            step = next;
        }
    }

    boolean inPlugin() {
        return !owner.equals(KERNEL);
    }

    String owner() {
        return owner;
    }

    void startTiming() {
        Arrays.fill(nanos, 0);
        since = System.nanoTime();
        timed = true;
    }

    @SuppressWarnings("EnumOrdinal")
    Map<Step, Long> stopTiming() {
        enter(Step.SOURCE);
        timed = false;
        return Arrays.stream(Step.values()).collect(Collectors.toMap(each -> each, each -> nanos[each.ordinal()]));
    }

    /** Fails the plugin that is running if it wrote a NaN, which would else turn into plausible decisions. */
    void requireNumbers(Samples samples) {
        if (NanScan.found(samples.values()) || (samples.hasGains() && NanScan.found(samples.gains()))) {
            throw new PluginFailure(
                    owner + " wrote NaN among its " + samples.kind().words(), null);
        }
    }
}
