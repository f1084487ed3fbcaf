package org.linklab.channels.bec;

import org.linklab.api.ChannelFactory;
import org.linklab.testkit.ChannelConformance;

class BecTest extends ChannelConformance {
    @Override
    protected ChannelFactory factory() {
        return new BecFactory();
    }
}
