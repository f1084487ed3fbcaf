package org.linklab.polar.engine.ml;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.VectorPath;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Constraints;
import org.linklab.polar.engine.Job;
import org.linklab.polar.engine.Tree;
import org.linklab.polar.engine.list.Ladder;

/**
 * Exact maximum-likelihood decoding of a code whose checks are dynamic frozen bits. A {@link Ladder} of small lists
 * proves most frames, and gives {@link TreeSearch} a tight bound for the rest. All the methods return the first of
 * equally likely words, so which one ran never shows. Fixed point settles a frame only where no rounding could
 * change the winner.
 */
public final class MlDecoder implements Decoder, NamedCounters {
    /** A search grows exponentially with the lesser of K and N - K, and past this it does not end. */
    private static final int MAX_EXPONENT = 64;

    /** Some tens of seconds. */
    private static final long MAX_STEPS = 1L << 30;

    private static final String NEAR_ML =
            "use osd, or a large list on a polar code, with --ml-bound, which shows how near ML it comes";

    private final Constraints code;
    private final boolean alwaysTransform;
    private final boolean patient;
    private final ChannelLlrs channel;
    private final Ladder ladder;
    private final TreeSearch search;
    private final FreeBasis basis;
    private final ErasureSolver erasures;

    /** The steps of the search and the cells of the transform; 0 for a frame that the small lists prove. */
    private final Counter nodes = new Counter("nodes");

    private @Nullable HadamardSearch transform;
    private @Nullable VectorHadamardSearch vectorTransform;

    public MlDecoder(Constraints code, boolean alwaysTransform, boolean patient) {
        if (alwaysTransform && code.messageBits > HadamardSearch.MAX_DIMENSION) {
            throw new BadInputException("method=transform takes 2^" + code.messageBits + " cells, but the limit is 2^"
                    + HadamardSearch.MAX_DIMENSION + "; use method=auto");
        }
        this.code = code;
        this.alwaysTransform = alwaysTransform;
        this.patient = patient;
        basis = new FreeBasis(code);
        erasures = new ErasureSolver(basis);
        Tree tree = new Tree(code);
        channel = new ChannelLlrs(code, false);
        ladder = new Ladder(tree, alwaysTransform ? IntStream.empty() : IntStream.of(1, 8));
        ladder.limits = false;
        search = new TreeSearch(tree);
    }

    @Override
    public List<Counter> namedCounters() {
        return List.of(nodes);
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        channel.load(received);
        nodes.clear();
        long soft = frames;
        for (long left = frames; left != 0; left &= left - 1) {
            Job job = ladder.codewords.jobs[Long.numberOfTrailingZeros(left)];
            if (ErasureSolver.applies(channel, job.frame) && erasures.run(channel, job)) {
                soft ^= 1L << job.frame;
            }
        }
        if (soft != 0) {
            decodeSoft(soft);
        }
        ladder.codewords.writeTo(decisions);
    }

    private void decodeSoft(long frames) {
        int k = code.messageBits;
        if (Math.min(k, code.matching.sent() - k) > MAX_EXPONENT) {
            throw tooHard("K and N - K are both above " + MAX_EXPONENT);
        }
        boolean vector = VectorPath.ready();
        channel.quantise(vector);
        for (Job job : ladder.codewords.jobs) {
            job.slack = channel.coarse(job.frame) ? 0 : channel.rows / 2.0;
        }
        int count = ladder.climb(channel, frames, vector);
        boolean small = k <= HadamardSearch.MAX_DIMENSION;
        if (!small && !patient && SearchTrial.hopeless(search, channel, ladder.open, count, new Job(code))) {
            throw new BadInputException("exact ML decoding of this code is too slow at this SNR, since most frames"
                    + " take millions of steps; " + NEAR_ML + "; or raise the SNR, or wait with method=patient");
        }
        boolean byVectors = vector && !alwaysTransform && VectorHadamardSearch.fits(k);
        // The search gets a part of the time that the transform would take.
        long steps = small ? (1L << k) / 512 : MAX_STEPS;
        for (int j = 0; j < count; j++) {
            Job job = ladder.open[j];
            boolean found = !alwaysTransform && search.run(channel, job, steps);
            nodes.set(job.frame, search.taken + (found ? 0 : 1L << Math.min(k, HadamardSearch.MAX_DIMENSION)));
            if (!found) {
                if (!small) {
                    throw tooHard("one frame took over " + MAX_STEPS + " steps");
                }
                correlate(job, byVectors);
            }
        }
    }

    private void correlate(Job job, boolean byVectors) {
        if (byVectors) {
            if (vectorTransform == null) {
                vectorTransform = new VectorHadamardSearch(basis);
            }
            vectorTransform.run(channel, job);
        } else {
            if (transform == null) {
                transform = new HadamardSearch(basis);
            }
            transform.run(channel, job);
        }
    }

    private static BadInputException tooHard(String reason) {
        return new BadInputException(
                "exact ML decoding of this code is out of reach except on the BEC, since " + reason + "; " + NEAR_ML);
    }
}
