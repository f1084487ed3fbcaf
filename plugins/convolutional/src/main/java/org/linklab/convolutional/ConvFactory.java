package org.linklab.convolutional;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.Trellis;
import org.osgi.service.component.annotations.Component;

/** Convolutional codes of any generators. */
@Component
public final class ConvFactory implements CodeFactory {
    static final Parameter<Integer> K = Parameter.integer("k", "Message bits, without the CRC", 1, 4096);
    private static final Parameter<String> GENERATORS = Parameter.text(
                    "generators",
                    "In octal, or in binary after 0b, of memory up to 16; the highest bit taps the current input")
            .withDefault("133+171");
    private static final Parameter<String> FEEDBACK = Parameter.text(
                    "feedback", "Makes the code recursive; a generator equal to it is the systematic bit")
            .optional();
    private static final Parameter<String> TERMINATION = Parameter.choice(
                    "termination",
                    "Start in the last state, append a tail to state 0 that counts in n, or just stop",
                    "tail-biting",
                    "zero",
                    "none")
            .withDefault("tail-biting");
    private static final Parameter<String> CRC = Parameter.text(
                    "crc", "Appended before encoding: a name such as crc6, or hex with its leading term")
            .withDefault("none");
    private static final Parameter<String> PUNCTURE = Parameter.text(
                    "puncture",
                    "A repeating pattern for each generator, with 1 for a sent bit, such as 110+101; or MATLAB's vector")
            .optional();

    @Override
    public String name() {
        return "conv";
    }

    @Override
    public String summary() {
        return "Convolutional code: tail-biting or terminated, with a CRC and puncturing if wanted";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(K, GENERATORS, FEEDBACK, TERMINATION, CRC, PUNCTURE);
    }

    @Override
    public Code create(Arguments arguments) {
        Generators generators =
                GeneratorText.read(arguments.get(GENERATORS), arguments.find(FEEDBACK), arguments::warn);
        int count = generators.count();
        int[] masks = arguments
                .find(PUNCTURE)
                .map(text -> PuncturePattern.masks(text, count))
                .orElse(new int[] {(1 << count) - 1});
        ConvolutionalCode code = new ConvolutionalCode(
                arguments.get(K),
                generators,
                Trellis.Termination.valueOf(
                        arguments.get(TERMINATION).replace('-', '_').toUpperCase(Locale.ROOT)),
                Crc.parse(arguments.get(CRC)),
                steps -> IntStream.range(0, steps * count)
                        .filter(bit -> (masks[bit / count % masks.length] >> (bit % count) & 1) != 0)
                        .toArray());
        if (arguments.find(PUNCTURE).isPresent()) {
            if (!code.oneToOne()) {
                throw new BadInputException("with this puncturing, two messages have the same " + code.length()
                        + " bits; send more bits, or puncture others, as 110+101 does for 133+171 at rate 3/4");
            }
            if (generators.catastrophicWith(masks)) {
                arguments.warn("this puncturing makes the encoder catastrophic, so its errors come in long bursts;"
                        + " puncture other bits");
            }
        } else if (generators.feedback() != 0 && !code.oneToOne()) {
            throw new BadInputException("no generator taps the current input, so the last bits are never sent; take"
                    + " termination=zero, or a generator as long as the feedback");
        }
        return code;
    }
}
