package org.linklab.deeppolar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.Crc;
import org.linklab.polar.ListOptions;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarDecoders;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;
import org.linklab.polar.SteeredList;

/**
 * Decodes each block of an extended code on its own, and hands its soft output to the list decoder of the whole code, at
 * the connection inputs that carry data. Reversed, a block is a polar code. Its soft output is that of Gao and others:
 * the {@link UpwardMessages} of each path in a list, averaged by the paths' probabilities.
 */
final class SoftAidedDecoder implements Decoder {
    private static final double CERTAIN = 300;

    private final ExtendedCode code;
    private final Decoder list;
    private final Samples aided;
    private final List<Optional<SteeredList>> blockLists = new ArrayList<>();

    SoftAidedDecoder(ExtendedCode code, ListOptions options) {
        this.code = code;
        list = PolarDecoders.list(code, options);
        aided = new Samples(SignalKind.LLR, code.length());
        for (Layer block : code.blocks) {
            int[] inputs = Arrays.stream(block.information())
                    .map(input -> block.length() - 1 - input)
                    .sorted()
                    .toArray();
            blockLists.add(Optional.of(inputs)
                    .filter(some -> some.length > 0)
                    .map(some -> new SteeredList(
                            new PolarStructure(
                                    some.length,
                                    OuterCheck.of(Crc.NONE),
                                    Precoder.placing(some),
                                    RateMatching.none(block.length())),
                            options.size(),
                            true)));
        }
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        int first = code.structure().matching().length();
        System.arraycopy(received.values(), 0, aided.values(), 0, first * Signal.FRAMES);
        for (int b = 0; b < blockLists.size(); first += code.blocks.get(b++).length()) {
            for (long left = blockLists.get(b).isPresent() ? frames : 0; left != 0; left &= left - 1) {
                aid(
                        code.blocks.get(b),
                        blockLists.get(b).orElseThrow(),
                        received,
                        first,
                        Long.numberOfTrailingZeros(left));
            }
        }
        list.decode(aided, frames, decisions);
    }

    private void aid(Layer block, SteeredList paths, Samples received, int first, int frame) {
        int last = block.length() - 1;
        float[] reversed = new float[block.length()];
        double[] llrs = new double[block.length()];
        for (int i = 0; i <= last; i++) {
            llrs[i] = Math.max(-CERTAIN, Math.min(CERTAIN, received.get(frame, first + last - i)));
            reversed[i] = (float) llrs[i];
        }
        paths.load(reversed);
        paths.run();
        byte[] word = new byte[block.length()];
        double[][] weights = new double[2][block.length()];
        for (int rank = 0; rank < paths.paths(); rank++) {
            paths.codeword(rank, word);
            double[] reply = UpwardMessages.reply(
                    llrs,
                    0,
                    input -> Arrays.binarySearch(block.information(), last - input) >= 0 ? 0 : CERTAIN,
                    SoftAidedDecoder::checkNode,
                    word);
            double weight = StrictMath.exp(paths.metric(0) - paths.metric(rank));
            for (int input : block.information()) {
                double odds =
                        StrictMath.exp(Math.max(-CERTAIN, Math.min(CERTAIN, llrs[last - input] + reply[last - input])));
                weights[0][input] += weight * odds / (1 + odds);
                weights[1][input] += weight / (1 + odds);
            }
        }
        for (int input : block.information()) {
            aided.set(frame, first + input, (float) StrictMath.log(weights[0][input] / weights[1][input]));
        }
    }

    /** Min-sum, since a reply is only added to a decision. */
    private static double checkNode(double a, double b) {
        return Math.copySign(Math.min(Math.abs(a), Math.abs(b)), a * b);
    }

    @Override
    public <A> Optional<A> ability(Class<A> type) {
        return type == NamedCounters.class ? list.ability(type) : Optional.empty();
    }
}
