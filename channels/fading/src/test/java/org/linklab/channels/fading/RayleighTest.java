package org.linklab.channels.fading;

import org.linklab.api.ChannelFactory;
import org.linklab.testkit.ChannelConformance;

class RayleighTest extends ChannelConformance {
    @Override
    protected ChannelFactory factory() {
        return new RayleighFactory();
    }
}
