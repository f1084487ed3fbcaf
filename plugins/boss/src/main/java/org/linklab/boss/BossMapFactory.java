package org.linklab.boss;

import java.util.Optional;
import org.linklab.api.Arguments;
import org.linklab.api.Code;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.osgi.service.component.annotations.Component;

/** Publishes {@link MapDecoder}. */
@Component
public final class BossMapFactory implements DecoderFactory {
    @Override
    public String name() {
        return "boss-map";
    }

    @Override
    public String summary() {
        return "Two-stage approximate MAP decoding of BOSS codes";
    }

    @Override
    public Optional<String> refusal(Code code) {
        return unlessLayered(code)
                .or(
                        () -> code.view(BossCode.class)
                                .filter(boss -> boss.checkBits() > 0 && Collisions.countIgnoringCrc(boss) > 0)
                                .map(
                                        boss ->
                                                "it does not use the CRC to choose, and at this size only the CRC tells some words apart"));
    }

    static Optional<String> unlessLayered(Code code) {
        Optional<BossCode> boss = code.view(BossCode.class);
        if (boss.isEmpty()) {
            return Optional.of("it needs a BOSS code");
        }
        Layer[] layers = boss.get().labelling.layers;
        for (int later = 1; later < layers.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (layers[earlier].prefers(layers[later])) {
                    return Optional.of("it decodes the layers in order, and even without noise would take layer "
                            + (later + 1) + " for layer " + (earlier + 1) + "; put the larger amplitudes first");
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Decoder create(Code code, Arguments arguments) {
        return new MapDecoder(code.view(BossCode.class).orElseThrow());
    }
}
