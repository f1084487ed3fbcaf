package org.linklab.polar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.text.IndexList;

/** Writes a code as a polar subcode for the Arikan kernel: m, k, d, n, s, p, the removed positions, the constraints. */
final class SubcodeFile {
    private SubcodeFile() {}

    /** The format has no way to repeat or reorder bits. */
    static boolean canHold(PolarStructure structure) {
        RateMatching matching = structure.matching();
        return structure.sent() == matching.sent()
                && IntStream.range(1, matching.sent()).allMatch(j -> matching.source(j - 1) < matching.source(j));
    }

    static String write(PolarStructure structure) {
        RateMatching matching = structure.matching();
        int length = matching.length();
        int[] copies = matching.copies();
        int[] shortened = IntStream.range(0, length).filter(matching::shortened).toArray();
        int[] punctured = IntStream.range(0, length)
                .filter(i -> copies[i] == 0 && !matching.shortened(i))
                .toArray();
        List<int[]> lines = new ArrayList<>();
        int unknownDistance = 0;
        lines.add(new int[] {
            Integer.numberOfTrailingZeros(length),
            structure.messageBits(),
            unknownDistance,
            matching.sent(),
            shortened.length,
            punctured.length
        });
        lines.add(shortened);
        lines.add(punctured);
        for (int input = 0; input < length; input++) {
            if (!structure.isFree(input)) {
                int[] parents = structure.parents(input);
                int[] line = new int[parents.length + 2];
                line[0] = parents.length + 1;
                System.arraycopy(parents, 0, line, 1, parents.length);
                line[line.length - 1] = input;
                lines.add(line);
            }
        }
        return lines.stream()
                .filter(line -> line.length > 0)
                .map(IndexList::format)
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
