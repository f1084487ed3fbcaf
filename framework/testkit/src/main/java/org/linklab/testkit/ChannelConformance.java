package org.linklab.testkit;

import java.util.List;
import java.util.Map;
import org.linklab.api.ChannelFactory;

/** The JUnit 5 base class for the test of a channel. */
public abstract class ChannelConformance extends Conformance<ChannelFactory> {
    /** For subclasses. */
    protected ChannelConformance() {}

    @Override
    final Map<String, List<Check>> checks(String spec) {
        return Map.of(spec, Checks.channel(factory(), spec));
    }
}
