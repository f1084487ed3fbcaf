package org.linklab.channels.bsc;

import org.linklab.api.ChannelFactory;
import org.linklab.testkit.ChannelConformance;

class BscTest extends ChannelConformance {
    @Override
    protected ChannelFactory factory() {
        return new BscFactory();
    }
}
