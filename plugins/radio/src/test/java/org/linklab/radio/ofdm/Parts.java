package org.linklab.radio.ofdm;

import org.linklab.api.Arguments;
import org.linklab.api.Shape;
import org.linklab.modems.BpskFactory;
import org.linklab.modems.QamFactory;
import org.linklab.modems.QpskFactory;
import org.linklab.radio.estimators.LinearFactory;
import org.linklab.radio.estimators.LmmseFactory;
import org.linklab.radio.estimators.NearestFactory;
import org.linklab.radio.estimators.PerfectFactory;
import org.linklab.radio.tdl.TdlFactory;

/** The components, as users write them. */
final class Parts {
    static final OfdmFactory OFDM = new OfdmFactory();
    static final TdlFactory TDL = new TdlFactory();

    private Parts() {}

    static Arguments ofdm(String spec) {
        return Arguments.parse(
                OFDM,
                spec,
                new BpskFactory(),
                new QpskFactory(),
                new QamFactory(),
                new PerfectFactory(),
                new NearestFactory(),
                new LinearFactory(),
                new LmmseFactory());
    }

    static Shape received(String channel, Shape sent) {
        return TDL.output(Arguments.parse(TDL, channel), sent);
    }
}
