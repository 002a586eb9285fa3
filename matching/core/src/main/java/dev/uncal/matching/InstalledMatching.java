package dev.uncal.matching;

import java.util.ServiceLoader;

/** The provider that comes with this module. */
final class InstalledMatching {
    static final MatchingProvider PROVIDER = ServiceLoader.load(
                    MatchingProvider.class, MatchingProvider.class.getClassLoader())
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("the class path lacks META-INF/services/"
                    + MatchingProvider.class.getName() + "; keep that file when you repackage uncal"));

    private InstalledMatching() {}
}
