package org.linklab.api.text;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.linklab.api.BadInputException;

/** Where the files come from that parameters name. */
@FunctionalInterface
public interface FileSource {
    /** Opens a file, or throws {@link BadInputException}. */
    InputFile open(String name);

    /** Opens a file of which every byte matters, line ends too. */
    default byte[] bytes(String name) {
        return open(name).bytes();
    }

    /** Returns a source of text files. */
    static FileSource ofText(Function<String, TextFile> files) {
        return name -> {
            TextFile file = files.apply(name);
            return new InputFile(file.name(), file.text().getBytes(StandardCharsets.UTF_8));
        };
    }
}
