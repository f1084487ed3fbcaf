package org.linklab.uncoded;

import java.util.List;
import org.linklab.api.CodeFactory;
import org.linklab.api.DecoderFactory;
import org.linklab.testkit.CodeConformance;

class UncodedTest extends CodeConformance {
    @Override
    protected CodeFactory factory() {
        return new UncodedFactory();
    }

    @Override
    protected List<String> specs() {
        return List.of("uncoded:n=9");
    }

    @Override
    protected List<DecoderFactory> decoders() {
        return List.of(new HardDecisionFactory());
    }
}
