package org.linklab.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** An ability of a {@link Factory}: names for particular choices of its arguments. */
@ConsumerType
public interface Presets {
    /** Returns the presets, in the order in which they are listed. */
    List<Preset> presets();

    /**
     * A name that stands for a factory with arguments.
     *
     * @param name what users type, such as {@code dp-128-64}
     * @param arguments written as on the command line, such as {@code n=128,k=64}
     * @param summary one line that says what it is
     */
    record Preset(String name, String arguments, String summary) {}
}
