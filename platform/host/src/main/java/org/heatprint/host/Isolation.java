package org.heatprint.host;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Keeps the framework from mixing versions. Left alone it would wire a new version of a plugin to the packages of the
 * old one, or a plugin to another's copy of a library that it carries itself.
 */
final class Isolation implements ResolverHookFactory, ResolverHook {
    private final Set<Bundle> hidden = ConcurrentHashMap.newKeySet();

    /** Whether nothing new may be wired to a bundle. */
    void setHidden(Bundle bundle, boolean hide) {
        if (hide) {
            hidden.add(bundle);
        } else {
            hidden.remove(bundle);
        }
    }

    @Override
    public ResolverHook begin(Collection<BundleRevision> triggers) {
        return this;
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        candidates.removeIf(offer -> hidden.contains(offer.getRevision().getBundle())
                || offer.getRevision().getBundle().getState() == Bundle.UNINSTALLED);
        Predicate<BundleCapability> own = offer -> offer.getRevision().equals(requirement.getRevision());
        boolean api = String.valueOf(requirement.getDirectives().get("filter"))
                .matches(".*=org\\.heatprint\\.(api|internal).*");
        if (api) {
            candidates.removeIf(
                    offer -> PluginLoader.isDropIn(offer.getRevision().getBundle()));
        } else if (candidates.stream().anyMatch(own)) {
            candidates.removeIf(own.negate());
        }
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> collisions) {
        collisions.clear(); // two versions of a plugin overlap for a moment, even if it calls itself a singleton
    }

    @Override
    public void end() {}
}
