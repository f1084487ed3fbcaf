package org.linklab.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linklab.api.Code;
import org.linklab.api.DecoderFactory;

/** The JUnit 5 base class for the test of a decoder. */
public abstract class DecoderConformance extends Conformance<DecoderFactory> {
    /** For subclasses. */
    protected DecoderConformance() {}

    /** Returns the codes to decode, by name. Those that the decoder refuses are left out. */
    protected Map<String, Code> codes() {
        return Checks.sampleCodes();
    }

    @Override
    final Map<String, List<Check>> checks(String spec) {
        DecoderFactory factory = factory();
        Map<String, List<Check>> checks = new LinkedHashMap<>();
        codes().forEach((name, code) -> {
            if (factory.refusal(code).isEmpty()) {
                checks.put(spec + " on " + name, Checks.decoder(factory, spec, code));
            }
        });
        Check.require(
                !checks.isEmpty(), "your decoder refuses every sample code; override codes() to give one that fits");
        return checks;
    }
}
