package org.linklab.kernel;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/** Puts a requirement that nothing meets into words. */
final class UnmetNeed {
    private static final Pattern LOWEST = Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([^)]+)\\)");

    private UnmetNeed() {}

    /** Takes everything on offer in the requirement's namespace, to tell a wrong version from an absence. */
    static Refusal explain(BundleRequirement need, List<BundleCapability> offers) {
        String namespace = need.getNamespace();
        String filter = need.getDirectives().getOrDefault("filter", "");
        String name = first(Pattern.compile("\\(" + Pattern.quote(namespace) + "=([^)]+)\\)"), filter);
        String wanted = first(LOWEST, filter);
        String present = offers.stream()
                .filter(offer -> name.equals(offer.getAttributes().get(namespace)))
                .map(offer -> Linker.version(offer).toString())
                .distinct()
                .collect(Collectors.joining(" and "));
        if (namespace.equals("osgi.ee")) {
            return new Refusal("it needs Java " + wanted + ", but this is Java "
                    + Runtime.version().feature() + "; point JAVA_HOME at a newer Java, or build it for this one");
        }
        if (name.equals("org.linklab.api") || name.startsWith("org.linklab.api.")) {
            return new Refusal("it was built for version " + wanted + " of the linklab API (" + name + "), but this"
                    + " linklab has " + (present.isEmpty() ? "no such package" : present)
                    + "; update linklab, or build the plugin against this one's SDK");
        }
        String what = (namespace.equals(BundleRevision.PACKAGE_NAMESPACE) ? "the package " : "") + name;
        return new Refusal(
                present.isEmpty()
                        ? "it needs " + (name.isEmpty() ? namespace : what) + ", which no working bundle offers;"
                                + " add the bundle that has it, or carry the library inside the plugin"
                        : "it needs " + what + " in version " + wanted + ", but only " + present
                                + " is installed; install that version, or build it against this one");
    }

    private static String first(Pattern pattern, String filter) {
        Matcher found = pattern.matcher(filter);
        return found.find() ? found.group(1) : "";
    }
}
