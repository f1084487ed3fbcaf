package org.linklab.convolutional;

import java.util.List;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/**
 * Reads which bits are sent: a pattern for each generator, as in 110+101 or [[1,1,0],[1,0,1]], or one vector in the order
 * of the encoder's outputs, as in MATLAB's [1,1,1,0,0,1].
 */
final class PuncturePattern {
    private PuncturePattern() {}

    /** Returns the outputs that each step of the period sends, output j in bit j. */
    static int[] masks(String text, int count) {
        List<List<String>> rows = TypedMatrix.rows(text);
        List<String> patterns = rows.size() == 1
                ? rows.get(0)
                : rows.stream().map(row -> String.join("", row)).toList();
        String all = String.join("", patterns);
        boolean vector = patterns.size() == 1 || all.length() == patterns.size();
        int period = all.length() / count;
        if (!all.matches("[01]+")
                || all.length() % count != 0
                || !(vector || patterns.stream().allMatch(each -> each.length() == period))) {
            throw new BadInputException("puncture=" + Names.brief(text) + " is not " + count
                    + " patterns of zeros and ones of one length; give one for each generator, as in 110+101, or one"
                    + " vector with " + count + " entries for each step");
        }
        return IntStream.range(0, period)
                .map(step -> IntStream.range(0, count)
                        .map(j -> (all.charAt(vector ? step * count + j : j * period + step) - '0') << j)
                        .sum())
                .toArray();
    }
}
