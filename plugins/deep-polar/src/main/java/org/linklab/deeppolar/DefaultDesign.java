package org.linklab.deeppolar;

import java.util.Arrays;
import org.linklab.api.Arguments;
import org.linklab.api.coding.Crc;
import org.linklab.polar.PolarParameters;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;

/**
 * Two layers by a rule of thumb, for lists of about 8: the inner one adds a few parity checks over the least reliable
 * eighth of the rows in use. docs/design.md has the measurements behind it.
 */
record DefaultDesign(String layers, int distance) {
    private static final int STANDARD_LENGTH = 1024;

    static DefaultDesign of(Arguments given, Crc crc) {
        int length = PolarParameters.length(given);
        int k = given.get(PolarParameters.K);
        RateMatching matching = PolarParameters.matching(given, length, k, crc.bits());
        int data = k + crc.bits();
        int levels = Integer.numberOfTrailingZeros(length);
        int usual = levels <= 5 ? 2 : levels <= 7 ? 5 : levels - 1;
        int spare = Math.min(length, matching.sent()) - data;
        int checks = Math.min(Math.max(1, usual - crc.bits()), spare / 2);
        int inner = Math.min(
                levels <= 5 ? 4 : Math.max(16, length / 8), Integer.highestOneBit(Math.min(length / 2, data + checks)));
        checks = Math.min(checks, inner - 1);
        while (inner > data + checks) {
            inner /= 2;
            checks = Math.min(checks, inner - 1);
        }
        if (checks < 1) {
            return new DefaultDesign(length + "/" + data, 1);
        }
        boolean standard = length <= STANDARD_LENGTH
                && matching.sent() == length
                && !given.resolved().values().containsKey("profile");
        return new DefaultDesign(
                length + "/" + (data + checks - inner) + "+" + inner + "/" + (inner - checks),
                standard ? distance(matching, data + checks) : 1);
    }

    /** Returns the greatest distance that displaces at most one of the rows that reliability alone would choose. */
    private static int distance(RateMatching matching, int rows) {
        int[] weights = Arrays.stream(RateProfile.nr().best(rows, matching))
                .map(PolarTransform::rowWeight)
                .sorted()
                .toArray();
        return Math.min(weights[1], DesignSpace.greatestDistance(matching.length(), rows));
    }
}
