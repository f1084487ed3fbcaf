package org.linklab.boss;

import java.util.List;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Parameter;
import org.linklab.api.coding.Crc;
import org.osgi.service.component.annotations.Component;

/** BOSS codes with any layers. */
@Component
public final class BossFactory implements CodeFactory {
    static final String TWO_LAYERS = "1x1+1x-1";
    static final Parameter<Integer> N = Parameter.integer("n", "The length, a power of two", 2, 4096);
    static final Parameter<String> CRC =
            Parameter.text("crc", "The CRC: a name, a polynomial, or hex with its leading term");
    static final Parameter<String> DICTIONARY = Parameter.choice(
                    "dictionary", "Whether a block signs or permutes the Hadamard matrix's rows", "sign", "perm")
            .withDefault("sign");
    static final Parameter<Integer> SEED = Parameter.integer("seed", "The seed of the dictionary", 0, Integer.MAX_VALUE)
            .withDefault(1);

    private static final Parameter<Integer> BLOCKS = Parameter.integer(
                    "blocks", "G, the number of orthogonal blocks, a power of two", 1, 1 << 19)
            .withDefault(1);
    private static final Parameter<String> LAYERS = Parameter.text(
                    "layers", "For each layer its entries, x, and its amplitudes between slashes, as in 1x1+2x-1/-3")
            .withDefault(TWO_LAYERS);

    @Override
    public String name() {
        return "boss";
    }

    @Override
    public String summary() {
        return "Block orthogonal sparse superposition code with real codewords (a reconstruction)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(N, BLOCKS, LAYERS, CRC.withDefault("none"), DICTIONARY, SEED);
    }

    @Override
    public Code create(Arguments arguments) {
        return build(arguments, log2(arguments, BLOCKS), arguments.get(LAYERS));
    }

    static BossCode build(Arguments arguments, int blockBits, String layers) {
        int length = 1 << log2(arguments, N);
        BossCode code = new BossCode(
                length,
                blockBits,
                Layer.parse(layers, length),
                Crc.parse(arguments.get(CRC), arguments::warn),
                arguments.get(DICTIONARY).equals("perm"),
                arguments.get(SEED));
        int shared = Collisions.count(code);
        if (shared > 0) {
            throw new BadInputException(shared + " messages have the codeword of another, so no decoder could tell them"
                    + " apart: " + code.dictionary.blocks() + " blocks are too many for n=" + length
                    + "; raise n, send fewer bits, or try another seed");
        }
        return code;
    }

    static int log2(Arguments arguments, Parameter<Integer> parameter) {
        int value = arguments.get(parameter);
        int lower = Integer.highestOneBit(value);
        if (value != lower) {
            throw new BadInputException(
                    parameter.name() + "=" + value + " is not a power of two; take " + lower + " or " + 2 * lower);
        }
        return Integer.numberOfTrailingZeros(value);
    }
}
