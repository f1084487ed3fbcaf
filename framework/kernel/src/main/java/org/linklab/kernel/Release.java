package org.linklab.kernel;

/** The version of linklab. */
public final class Release {
    /** A test holds this equal to the version of the build. */
    public static final String VERSION = "1.1.0";

    private Release() {}
}
