package org.linklab.deeppolar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.Crc;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;

/**
 * An extended deep polar code, after Choi and Lee (arXiv 2505.06867): each inner block feeds the polar transform, and its
 * output is also sent after the codeword. The most reliable inputs carry data directly, and the next ones go to each block
 * in turn.
 */
final class ExtendedCode extends PolarCode {
    final List<Layer> blocks;

    private ExtendedCode(SideBySide precoder, int messageBits, Crc crc) {
        super(
                new PolarStructure(
                        messageBits,
                        OuterCheck.of(crc),
                        precoder,
                        RateMatching.none(precoder.resentFrom()),
                        precoder.extraBits()),
                precoder.properties(crc));
        blocks = precoder.blocks();
    }

    /** The first shape is that of the polar transform itself. */
    static ExtendedCode of(List<LayerShape> shapes, Crc crc, RateProfile profile) {
        int length = shapes.get(0).length();
        int[] order = profile.order(RateMatching.none(length));
        int used = (int) shapes.get(0).size();
        int[] direct = Arrays.stream(order, 0, used).sorted().toArray();
        List<Layer> blocks = new ArrayList<>();
        for (LayerShape shape : shapes.subList(1, shapes.size())) {
            if (used + shape.length() > length) {
                throw new BadInputException("the first layer's K and the other layers' N add up to more than " + length
                        + "; lower one of them");
            }
            int[] information = Arrays.stream(profile.best((int) shape.size(), RateMatching.none(shape.length())))
                    .map(input -> shape.length() - 1 - input)
                    .sorted()
                    .toArray();
            blocks.add(new Layer(
                    shape.length(),
                    information,
                    Arrays.stream(order, used, used + shape.length()).sorted().toArray(),
                    Crc.NONE));
            used += shape.length();
        }
        int messageBits = (int) shapes.stream().mapToDouble(LayerShape::size).sum() - crc.bits();
        return new ExtendedCode(new SideBySide(List.copyOf(blocks), direct, Map.of(), length), messageBits, crc);
    }

    @Override
    public String defaultDecoder() {
        return "scl-ext";
    }
}
