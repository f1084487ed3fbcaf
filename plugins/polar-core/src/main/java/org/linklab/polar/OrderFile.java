package org.linklab.polar;

import java.util.ArrayList;
import java.util.List;
import org.linklab.api.BadInputException;
import org.linklab.api.text.IndexList;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;

/** Reads a reliability order, the most reliable index first: a plain list, or AFF3CT's {@code .pc} file. */
final class OrderFile {
    private static final int HEADER_WORDS = 3;

    private OrderFile() {}

    static int[] read(TextFile file) {
        List<String> head = new ArrayList<>();
        StringBuilder body = new StringBuilder();
        int lineNumber = 1;
        for (TextFile.Line line : file.lines()) {
            // The same line numbers as in the file, for messages.
            body.append("\n".repeat(line.number() - lineNumber));
            lineNumber = line.number();
            for (String word : words(line)) {
                if (head.size() < HEADER_WORDS) {
                    head.add(word);
                } else {
                    body.append(word).append(' ');
                }
            }
        }
        boolean aff3ct =
                head.size() == HEADER_WORDS && Character.isLetter(head.get(1).charAt(0));
        TextFile list = aff3ct ? new TextFile(file.name(), body.toString()) : file;
        int count = IndexList.read(list, PolarTransform.MAX_LENGTH + 1).length;
        if (count == 0 || (aff3ct && !head.get(0).equals(Integer.toString(count)))) {
            throw new BadInputException(file.name() + " lists " + count + " indices"
                    + (aff3ct ? ", but its header says " + Names.brief(head.get(0)) : "") + "; list every input once");
        }
        return IndexList.read(list, count);
    }

    private static List<String> words(TextFile.Line line) {
        try {
            return Numbers.split(line.text());
        } catch (BadInputException e) {
            throw e.at(line.place());
        }
    }
}
