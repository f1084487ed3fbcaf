package org.linklab.channels.awgn;

import org.linklab.api.ChannelFactory;
import org.linklab.testkit.ChannelConformance;

class AwgnTest extends ChannelConformance {
    @Override
    protected ChannelFactory factory() {
        return new AwgnFactory();
    }
}
