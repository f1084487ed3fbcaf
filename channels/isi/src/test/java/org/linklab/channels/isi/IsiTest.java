package org.linklab.channels.isi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.ChannelFactory;
import org.linklab.api.GaussianDriven;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Samples;
import org.linklab.api.Signal;
import org.linklab.api.SignalKind;
import org.linklab.testkit.ChannelConformance;

class IsiTest extends ChannelConformance {
    @Override
    protected ChannelFactory factory() {
        return new IsiFactory();
    }

    @Override
    protected List<String> specs() {
        return List.of("isi:taps=[0.407,0.815,0.407]", "isi:taps=1");
    }

    /** The taps 3 and 4 become 0.6 and 0.8. */
    @Test
    void itStartsInSilenceAndPutsOutItsTail() {
        Arguments arguments = Arguments.parse(factory(), "isi:taps=[3,4]");
        Samples sent = new Samples(SignalKind.REAL, 2);
        sent.write(5, new float[] {1, -1});
        Samples received = new Samples(factory().output(arguments, sent.shape()));
        factory()
                .create(arguments, new OperatingPoint(Axis.ESN0, 0, 1))
                .ability(GaussianDriven.class)
                .orElseThrow()
                .transmit(sent, received, new float[3 * Signal.FRAMES], new float[0]);
        float[] frame = new float[3];
        received.read(5, frame);
        assertThat(frame).containsExactly(new float[] {0.6f, 0.2f, -0.8f}, within(1e-6f));
        assertThat(received.side("taps")[Signal.FRAMES + 5]).isEqualTo(0.8f);
    }
}
