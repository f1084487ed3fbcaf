package org.linklab.polar;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.linklab.api.Code;
import org.linklab.polar.engine.list.FinalPaths;
import org.linklab.polar.engine.list.SteeredPaths;

/**
 * Successive cancellation, with a list or without, that a plugin can look into and steer. It works on one frame at a
 * time, in floating point. Load a frame once, and run it as often as needed; the other methods describe the last run.
 * A metric is minus the logarithm of a path's probability, or the min-sum form of that.
 */
public final class SteeredList {
    private final SteeredPaths engine;
    private final int[] freeInputs;
    private @Nullable FinalPaths paths;

    /** Makes a list for one worker. A size of 1 is SC. */
    public SteeredList(PolarStructure structure, int size, boolean exact) {
        engine = new SteeredPaths(structure.constraints(), new ListOptions(size, exact, false).size(), exact);
        freeInputs = structure.constraints().freeInputs();
    }

    /** Returns why a code cannot be decoded by one list, if it cannot. Otherwise {@link PolarStructure#of} fits it. */
    public static Optional<String> refusal(Code code) {
        return code.view(PolarSegments.class).isPresent()
                ? Optional.of("it needs a code of one block, and this one has segments")
                : PolarDecoders.refusal(code);
    }

    /** Returns the inputs that a decoder must decide, those of the CRC included, in increasing order. */
    public int[] freeInputs() {
        return freeInputs.clone();
    }

    /** Takes in the LLRs of a frame. */
    public void load(float[] llrs) {
        engine.load(llrs);
    }

    /**
     * Decodes the frame. At each of the free inputs given, the paths that would be dropped are kept in place of the
     * others; SC so takes the other bit.
     *
     * @return the rank of the best path that passes the checks, or -1 if none does
     */
    public int run(int... flips) {
        paths = engine.run(flips);
        for (int rank = 0; rank < paths(); rank++) {
            if (valid(rank)) {
                return rank;
            }
        }
        return -1;
    }

    /** Returns the LLR that the best path saw at a free input. */
    public double decisionLlr(int input) {
        return engine.decisionLlr(input);
    }

    /** Returns the metric of all the paths that went on from a free input, taken together: -ln of the sum of e^-metric. */
    public double keptMetric(int input) {
        return engine.kept(input);
    }

    /** Returns the same for the paths that were dropped at an input. It is infinite if none was. */
    public double droppedMetric(int input) {
        return engine.dropped(input);
    }

    /** Returns the number of paths at the end. They are ranked from 0, by rising metric. */
    public int paths() {
        return last().count();
    }

    /** Returns the metric of a path. */
    public double metric(int rank) {
        return last().metric(rank);
    }

    /** Returns whether a path passes the code's checks. */
    public boolean valid(int rank) {
        return last().valid(rank);
    }

    /** Overwrites {@code message} with that of a path, a bit per byte. */
    public void message(int rank, byte[] message) {
        last().message(rank, message);
    }

    /** Overwrites {@code codeword} with the bits that a path would send. */
    public void codeword(int rank, byte[] codeword) {
        last().codeword(rank, codeword);
    }

    private FinalPaths last() {
        return Objects.requireNonNull(paths, "call run first");
    }
}
