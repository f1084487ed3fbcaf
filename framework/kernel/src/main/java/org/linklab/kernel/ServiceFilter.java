package org.linklab.kernel;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.hooks.service.ListenerHook;

/**
 * Lets a bundle see the services of the host, its own, and those of the bundles that were chosen for it. Left alone, a
 * {@code @Reference} would stay bound to the old revision after a swap, or move to a new one in the middle of a run.
 */
final class ServiceFilter implements FindHook, EventListenerHook {
    private final Map<Long, Set<Long>> visible = new ConcurrentHashMap<>();

    void allow(Bundle bundle, List<Bundle> providers) {
        visible.put(
                bundle.getBundleId(),
                providers.stream().map(Bundle::getBundleId).collect(Collectors.toSet()));
    }

    void forget(Bundle bundle) {
        visible.remove(bundle.getBundleId());
    }

    private boolean hidden(BundleContext viewer, ServiceReference<?> service) {
        long id;
        try {
            id = viewer.getBundle().getBundleId();
        } catch (IllegalStateException e) {
            return true;
        }
        long owner = (Long) service.getProperty(Constants.SERVICE_BUNDLEID);
        return id != Constants.SYSTEM_BUNDLE_ID
                && owner != Constants.SYSTEM_BUNDLE_ID
                && owner != id
                && !visible.getOrDefault(id, Set.of()).contains(owner);
    }

    @Override
    public void find(
            BundleContext viewer, String name, String filter, boolean all, Collection<ServiceReference<?>> found) {
        found.removeIf(service -> hidden(viewer, service));
    }

    @Override
    public void event(ServiceEvent event, Map<BundleContext, Collection<ListenerHook.ListenerInfo>> listeners) {
        listeners.keySet().removeIf(viewer -> hidden(viewer, event.getServiceReference()));
    }
}
