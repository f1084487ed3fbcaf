package org.linklab.polarcodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.coding.Crc;
import org.linklab.api.text.IndexList;
import org.linklab.api.text.Names;
import org.linklab.polar.OuterCheck;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.Precoder;
import org.linklab.polar.RateMatching;

/** A polar code whose frozen inputs are all zero. */
final class StaticPolarCode extends PolarCode {
    private static final String ORDER = "pc";

    private final Supplier<int[]> order;

    private StaticPolarCode(PolarStructure structure, Map<String, String> properties, Supplier<int[]> order) {
        super(structure, properties);
        this.order = order;
    }

    /**
     * Makes the code.
     *
     * @param information by increasing index, for the message and then its CRC
     * @param order the most reliable inputs first, for export; those that it leaves out follow
     */
    static StaticPolarCode of(
            int[] information, Crc crc, RateMatching matching, boolean systematic, Supplier<int[]> order) {
        Precoder precoder = systematic ? systematic(information, matching.length()) : Precoder.placing(information);
        Map<String, String> properties = new LinkedHashMap<>();
        properties.putAll(crc.properties());
        properties.put("information", IndexList.format(information));
        return new StaticPolarCode(
                new PolarStructure(information.length - crc.bits(), OuterCheck.of(crc), precoder, matching),
                properties,
                order);
    }

    /** With A the information set, u_A = d (G_AA)^-1 makes the data d appear at x_A. */
    private static Precoder systematic(int[] information, int length) {
        int size = information.length;
        int limit = 4096;
        if (size > limit) {
            throw new BadInputException(
                    "systematic=on is limited to " + limit + " message and CRC bits, and this code has " + size);
        }
        List<BitSet> rows = new ArrayList<>();
        for (int input : information) {
            BitSet row = new BitSet();
            IntStream.range(0, size).filter(c -> (information[c] & ~input) == 0).forEach(row::set);
            row.set(size + input);
            rows.add(row);
        }
        BitMatrix solved = BitMatrix.of(size + length, rows).reduced();
        return BitMatrix.of(
                length,
                IntStream.range(0, size)
                        .mapToObj(r -> solved.row(r).get(size, size + length))
                        .toList())::multiply;
    }

    @Override
    public List<String> exportFormats() {
        boolean whole = length() == structure().matching().length();
        return Stream.concat(super.exportFormats().stream(), whole ? Stream.of(ORDER) : Stream.empty())
                .toList();
    }

    @Override
    public String export(String format) {
        if (!Names.choose("format", format, exportFormats()).equals(ORDER)) {
            return super.export(format);
        }
        IntStream all = IntStream.range(0, length()).map(i -> length() - 1 - i);
        return length() + "\nawgn\n*\n"
                + IndexList.format(IntStream.concat(Arrays.stream(order.get()), all)
                        .distinct()
                        .toArray()) + "\n";
    }
}
