package org.linklab.simulation.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.Spec;
import org.linklab.kernel.chain.ChainSpec;

/**
 * One curve to be measured.
 *
 * @param label the user's, or empty
 * @param folder what file names are relative to
 * @param typed the parts of the chain that came from flags; their file names are relative to the working folder
 * @param place where the chain was written, for messages; empty for flags
 */
public record Plan(
        String label, ChainSpec chain, Sweep sweep, StopRule stop, long seed, Path folder, String typed, String place) {
    /** Longer default labels, as from a set that is written out, are cut and told apart by a hash. */
    private static final int LONGEST_DEFAULT = 200;

    /** Returns the folder that a file name in this chain is relative to. */
    public Path folderOf(String fileName) {
        return typed.contains(fileName) ? Path.of("") : folder;
    }

    /** Returns the user's label, or else one made of the parts that the user wrote. */
    public String labelOrDefault() {
        if (!label.isEmpty()) {
            return label;
        }
        String whole = Stream.of(
                        List.of(chain.code(), chain.decoder(), chain.modulator(), chain.channel()),
                        chain.stages(),
                        List.of(chain.harq()))
                .flatMap(List::stream)
                .filter(part -> !part.isBlank())
                .map(part -> Spec.parse(part).toString())
                .collect(Collectors.joining(" "));
        return shortened(whole);
    }

    static String shortened(String text) {
        return text.length() <= LONGEST_DEFAULT
                ? text
                : text.substring(0, LONGEST_DEFAULT / 4) + "... " + Integer.toHexString(text.hashCode());
    }
}
