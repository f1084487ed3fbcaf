package org.linklab.kernel;

import java.nio.file.Path;
import java.util.Locale;

/**
 * What became of one jar in a plugin folder.
 *
 * @param file where the jar is
 * @param name the symbolic name of the bundle, or empty if the jar has none
 * @param version the version in use, or else the one refused; empty if the jar has none
 * @param detail why it is in this state, as a plain sentence; empty if there is nothing to say
 */
public record BundleStatus(Path file, String name, String version, State state, String detail) {
    /** Whether a jar is in use. */
    public enum State {
        /** In use. */
        ACTIVE,
        /** In use, but another bundle offers one of its names too. */
        CONTESTED,
        /** The same bytes as another jar, which is in use. */
        DUPLICATE,
        /** The file's present content was refused, and its last working revision is still in use. */
        KEPT,
        /** Not in use. */
        REFUSED;

        /** Returns the state as users see it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns whether the user should be told of this jar without asking. */
    public boolean problem() {
        return state == State.KEPT || state == State.REFUSED || state == State.CONTESTED;
    }

    /** Returns the file, its state and the reason in one sentence. */
    public String sentence() {
        return file
                + switch (state) {
                    case ACTIVE -> " is loaded (" + name + " " + version + ")";
                    case CONTESTED -> " is loaded, but " + detail;
                    case DUPLICATE -> " is skipped: " + detail;
                    case KEPT -> " is not swapped in: " + detail + ". The working revision (" + version + ") stays";
                    case REFUSED -> " is not loaded: " + detail;
                }
                + ".";
    }
}
