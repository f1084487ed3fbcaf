package org.linklab.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Makes the resolver wire each bundle to the providers that were chosen for it. Left alone it prefers a provider that
 * is resolved already, which after a swap is the old revision.
 */
final class ProviderFilter implements ResolverHook {
    private final Map<Long, List<Long>> allowed = new ConcurrentHashMap<>();

    void allow(Bundle bundle, List<Bundle> providers) {
        allowed.put(
                bundle.getBundleId(),
                providers.stream().map(Bundle::getBundleId).toList());
    }

    void forget(Bundle bundle) {
        allowed.remove(bundle.getBundleId());
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        long requirer = requirement.getRevision().getBundle().getBundleId();
        List<Long> preferred = new ArrayList<>(List.of(Constants.SYSTEM_BUNDLE_ID, requirer));
        preferred.addAll(allowed.getOrDefault(requirer, List.of()));
        long chosen = preferred.stream()
                .filter(id -> candidates.stream().anyMatch(candidate -> owner(candidate) == id))
                .findFirst()
                .orElse(-1L);
        candidates.removeIf(candidate -> owner(candidate) != chosen);
    }

    private static long owner(BundleCapability capability) {
        return capability.getRevision().getBundle().getBundleId();
    }

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> collisions) {
        collisions.clear();
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void end() {}
}
