package org.linklab.api.coding;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The view of a code that can write itself in the file formats of other tools. */
@ConsumerType
public interface Exports {
    /** Returns the formats by their usual file endings, such as {@code mpec}. */
    List<String> exportFormats();

    /** Returns the text of a file in one of those formats. */
    String export(String format);
}
