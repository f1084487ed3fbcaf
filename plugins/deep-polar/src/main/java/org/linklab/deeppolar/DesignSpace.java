package org.linklab.deeppolar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.linklab.api.OperatingPoint;
import org.linklab.api.coding.Crc;
import org.linklab.polar.PolarParameters;
import org.linklab.polar.PolarTransform;

/**
 * The deep polar codes worth trying at one size. What matters most is how many parity checks the inner layers add, and
 * over how many of the least reliable rows they reach; so designs with a handful of checks come first.
 */
final class DesignSpace {
    private static final int USUAL_CHECKS = 5;
    private static final int MAX_CHECKS = 14;
    private static final int MAX_INNER_LENGTH = 128;

    /** Inner layers, with the parity checks and the data bits that they hold. */
    private record Inner(String layers, int length, int dataBits, int depth) {
        int checks() {
            return length - dataBits;
        }
    }

    private record Design(String arguments, int cost) {}

    private DesignSpace() {}

    static Stream<String> candidates(int sent, int messageBits, OperatingPoint point) {
        int length = PolarTransform.lengthFor(sent);
        List<String> profiles = PolarParameters.profilesToTry(sent, point);
        List<Design> designs = new ArrayList<>();
        for (Crc crc : List.of(Crc.NONE, new Crc(0xB), new Crc(0x43))) {
            for (Inner inner : inners(length)) {
                int outer = messageBits + crc.bits() - inner.dataBits;
                int greatest = greatestDistance(length, outer + inner.length);
                int checks = inner.checks() + crc.bits();
                for (int drop = 0; drop < 4 && greatest >> drop >= 2 && outer >= 0 && checks <= MAX_CHECKS; drop++) {
                    for (int p = 0; p < profiles.size(); p++) {
                        String arguments = "layers=" + length + "/" + outer + inner.layers + ",distance="
                                + (greatest >> drop) + (crc.bits() == 0 ? "" : ",crc=" + crc) + profiles.get(p)
                                + (sent == length ? "" : ",e=" + sent);
                        designs.add(new Design(
                                arguments, Math.abs(checks - USUAL_CHECKS) + 3 * inner.depth + crc.bits() + p + drop));
                    }
                }
            }
        }
        return designs.stream().sorted(Comparator.comparingInt(Design::cost)).map(Design::arguments);
    }

    private static List<Inner> inners(int outerLength) {
        List<Inner> inners = new ArrayList<>();
        for (int length = 2; length <= Math.min(MAX_INNER_LENGTH, outerLength / 2); length *= 2) {
            for (int data = length - 1; data >= Math.max(1, length - MAX_CHECKS); data--) {
                inners.add(new Inner("+" + length + "/" + data, length, data, 1));
                for (int third = 4; third <= Math.min(16, length / 2); third *= 2) {
                    for (int checks = 1; checks <= 3; checks++) {
                        int middle = data - (third - checks);
                        if (middle >= 0 && middle + third <= length) {
                            inners.add(new Inner(
                                    "+" + length + "/" + middle + "+" + third + "/" + (third - checks),
                                    length,
                                    data,
                                    2));
                        }
                    }
                }
            }
        }
        return inners;
    }

    /** Returns the greatest weight that so many rows of the transform reach, or 0 if there are fewer rows. */
    static int greatestDistance(int length, int rows) {
        int levels = Integer.numberOfTrailingZeros(length);
        long count = 0;
        long binomial = 1;
        for (int zeros = 0; zeros <= levels; zeros++) {
            count += binomial;
            if (count >= rows) {
                return length >> zeros;
            }
            binomial = binomial * (levels - zeros) / (zeros + 1);
        }
        return 0;
    }
}
