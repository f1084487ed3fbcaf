package org.linklab.polar;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.coding.LinearCode;
import org.linklab.polar.engine.fano.FanoDecoder;
import org.linklab.polar.engine.list.AdaptiveListDecoder;
import org.linklab.polar.engine.list.ListDecoder;
import org.linklab.polar.engine.list.ParallelListDecoder;
import org.linklab.polar.engine.list.PlainListDecoder;
import org.linklab.polar.engine.ml.MlDecoder;

/** The decoders that work on the tree of the polar transform. Each takes any binary linear code. */
public final class PolarDecoders {
    /** How exact ML decoding is done. The decisions are the same. */
    public enum MlMethod {
        /** Small lists, then a pruned search of the tree, then the transform if the search is the slower. */
        AUTO,
        /** One Walsh-Hadamard transform of size 2^K for every frame. */
        TRANSFORM,
        /** As {@link #AUTO}, but with no trial of whether the search of a block is hopeless. */
        PATIENT
    }

    private static final int DEFAULT_SPLIT_BITS = 5;

    private PolarDecoders() {}

    /** Returns why these decoders do not fit a code, if they do not. */
    public static Optional<String> refusal(Code code) {
        boolean fits = Stream.of(PolarStructure.class, PolarSegments.class, LinearCode.class)
                .anyMatch(view -> code.view(view).isPresent());
        return fits ? Optional.empty() : Optional.of("it needs a binary linear code");
    }

    /** Makes a successive cancellation list decoder; with a list of 1, it is SC. */
    public static Decoder list(Code code, ListOptions options) {
        return forEachBlock(code, block -> guarded(block, options, new ListDecoder(block.constraints(), options)));
    }

    /** Makes a min-sum list decoder that stops at a smaller list if that leaves little doubt. */
    public static Decoder adaptiveList(Code code, int largest) {
        return forEachBlock(code, block -> new AdaptiveListDecoder(block.constraints(), largest));
    }

    /** Makes the plain twin of {@link #list}. */
    public static Decoder plainList(Code code, ListOptions options) {
        return forEachBlock(code, block -> plainList(block, options, block.constraints()::allows));
    }

    /** Makes the plain twin of {@link #list}, with a family's own test in place of the dynamic frozen bits. */
    public static Decoder plainList(PolarStructure structure, ListOptions options, PrefixTest test) {
        return guarded(
                structure,
                options,
                new PlainListDecoder(structure.constraints(), structure.newEncoder(), options, test));
    }

    /**
     * Makes a decoder that runs one list for each pattern of some free inputs, and keeps the best result.
     *
     * @param bits how many inputs; if empty, all that {@link ParallelSplit} names, or else the first five
     * @param threads how many threads share the patterns of one frame
     */
    public static Decoder parallelList(Code code, ListOptions options, OptionalInt bits, int threads) {
        int[] named =
                code.view(ParallelSplit.class).map(ParallelSplit::splitInputs).orElse(new int[0]);
        return forEachBlock(code, block -> {
            int[] inputs = named.length > 0 ? named : block.constraints().freeInputs();
            int count = bits.orElse(named.length > 0 ? named.length : Math.min(DEFAULT_SPLIT_BITS, inputs.length));
            if (count > inputs.length) {
                throw new BadInputException(
                        "bits is " + count + ", but this code has " + inputs.length + " inputs to split on");
            }
            return guarded(
                    block,
                    options,
                    new ParallelListDecoder(block.constraints(), options, Arrays.copyOf(inputs, count), threads));
        });
    }

    /** Makes an exact maximum-likelihood decoder. Frames that hold only erasures and certainties are solved directly. */
    public static Decoder ml(Code code, MlMethod method) {
        return forEachBlock(
                code,
                block -> new MlDecoder(
                        block.withChecksFrozen().constraints(),
                        method == MlMethod.TRANSFORM,
                        method == MlMethod.PATIENT));
    }

    /**
     * Makes a Fano decoder, which counts its work.
     *
     * @param step the spacing of its thresholds, in bits
     * @param limit the forward moves after which it gives a frame up
     */
    public static Decoder fano(Code code, double step, long limit) {
        return forEachBlock(
                code,
                block -> new CleanFrames.Counting(
                        block,
                        new FanoDecoder(
                                block.constraints(),
                                esN0 -> new GaussianApproximation(esN0).reliabilities(block.matching()),
                                step,
                                limit)));
    }

    private static Decoder guarded(PolarStructure block, ListOptions options, Decoder decoder) {
        return options.exact() ? new CleanFrames(block, decoder) : decoder;
    }

    /** Makes a decoder from one for each of the code's blocks. Most codes have a single block. */
    public static Decoder forEachBlock(Code code, Function<PolarStructure, Decoder> decoders) {
        Optional<PolarSegments> segments = code.view(PolarSegments.class);
        if (segments.isPresent()) {
            return new SegmentedDecoder(segments.get().blocks(), decoders);
        }
        return decoders.apply(PolarStructure.of(code)
                .orElseThrow(() -> new BadInputException(refusal(code).orElse(""))));
    }
}
