package org.linklab.kernel;

/**
 * One revision of a bundle.
 *
 * @param name its symbolic name
 * @param version its bundle version
 * @param sha256 the hash of the jar, in hex
 */
public record PluginJar(String name, String version, String sha256) {
    /** Returns whether the bundle is one of linklab's own. */
    public boolean builtIn() {
        return name.startsWith("org.linklab.");
    }
}
