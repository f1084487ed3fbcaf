package org.linklab.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.DecoderFactory;

/** The JUnit 5 base class for the test of a code. */
public abstract class CodeConformance extends Conformance<CodeFactory> {
    /** For subclasses. */
    protected CodeConformance() {}

    /** Returns decoders for the round trip, if the plugin has any. {@code linklab verify} adds the default decoder. */
    protected List<DecoderFactory> decoders() {
        return List.of();
    }

    @Override
    final Map<String, List<Check>> checks(String spec) {
        Code code = factory().create(spec);
        Map<String, List<Check>> checks = new LinkedHashMap<>();
        checks.put(spec, Checks.code(code));
        for (DecoderFactory decoder : decoders()) {
            checks.put(decoder.name() + " on " + spec, Checks.decoder(decoder, decoder.name(), code));
        }
        return checks;
    }
}
