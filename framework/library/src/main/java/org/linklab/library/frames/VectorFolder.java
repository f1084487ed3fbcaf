package org.linklab.library.frames;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.BitTrue;
import org.linklab.api.Decoder;
import org.linklab.api.DecoderFactory;
import org.linklab.api.Spec;
import org.linklab.api.WordFormat;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.Component;
import org.linklab.program.Field;
import org.linklab.simulation.results.AtomicFile;
import org.linklab.simulation.results.WriteFailure;

/** Writes frames as test vectors for {@code $readmemh}: a word on each line, frame after frame. The manifest comes last. */
public record VectorFolder(Path folder) {
    private static final List<String> NAMES = List.of("llrs", "messages", "codewords", "decoded", "status");

    /** Writes all frames, or the block errors alone, into a new or empty folder. Returns how many. */
    public long write(RunFrames frames, boolean onlyErrors) {
        Chain chain = frames.chain();
        ChainSpec spec = chain.description().resolved();
        if (!spec.harq().isEmpty()) {
            throw new BadInputException("test vectors are of one transmission; leave out --harq");
        }
        BitTrue model;
        Component<DecoderFactory> part = ChainResolver.reading(
                        chain.catalogue(),
                        name -> Objects.requireNonNull(chain.files().get(name), name))
                .decoder(chain.code(), chain.description().shown().decoder());
        try (Decoder decoder = part.call(factory -> factory.create(chain.code(), part.arguments()))) {
            model = decoder.ability(BitTrue.class)
                    .orElseThrow(
                            () -> new BadInputException(
                                    "the decoder " + Spec.parse(spec.decoder()).name()
                                            + " is no model of a circuit; take one with word widths, as linklab plugins lists them"));
        }
        try {
            Files.createDirectories(folder);
            try (Stream<Path> present = Files.list(folder)) {
                if (present.findAny().isPresent()) {
                    throw new BadInputException(folder + " is not empty, and nothing was written; name a new folder");
                }
            }
            long count = writeWords(frames, onlyErrors, model.input());
            AtomicFile.write(folder.resolve("manifest.txt"), manifest(frames, model, count));
            return count;
        } catch (IOException e) {
            throw WriteFailure.of(folder, e);
        } catch (UncheckedIOException e) {
            throw WriteFailure.of(folder, Objects.requireNonNull(e.getCause()));
        }
    }

    private long writeWords(RunFrames frames, boolean onlyErrors, WordFormat input) {
        long[] count = {0};
        frames.each(onlyErrors, fields -> {
            Function<String, Field> named = name -> fields.stream()
                    .filter(field -> field.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            Field index = named.apply("index");
            count[0] += index.rows();
            for (String name : NAMES) {
                StringBuilder text = new StringBuilder();
                Field field = named.apply(name.equals("status") ? "failed" : name);
                for (int row = 0; row < field.rows(); row++) {
                    text.append("// frame ").append((long) index.get(row, 0)).append('\n');
                    for (int column = 0; column < field.columns(); column++) {
                        double value = field.get(row, column);
                        text.append(
                                        name.equals("llrs")
                                                ? hex(input.quantise((float) value), input.bits())
                                                : hex(
                                                        (int) value
                                                                + (name.equals("status")
                                                                        ? 2
                                                                                * (int) named.apply("wrong")
                                                                                        .get(row, 0)
                                                                        : 0),
                                                        2))
                                .append('\n');
                    }
                }
                append(name + ".hex", text);
            }
        });
        return count[0];
    }

    private void append(String name, CharSequence text) {
        try {
            Files.writeString(folder.resolve(name), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hex(int value, int bits) {
        return HexFormat.of().toHexDigits(value & ((1 << bits) - 1), (bits + 3) / 4);
    }

    private static String manifest(RunFrames frames, BitTrue model, long count) {
        ChainDescription chain = frames.chain().description();
        ChainSpec spec = chain.resolved();
        Map<String, Object> lines = new LinkedHashMap<>();
        lines.put("frames", count);
        lines.put("n", chain.n());
        lines.put("k", chain.k());
        lines.put("code", spec.code());
        lines.put("decoder", spec.decoder());
        lines.put(
                "link",
                String.join(" ", spec.modulator(), spec.channel(), String.join(" ", spec.stages()))
                        .strip());
        lines.put(frames.point().axis().key(), Numbers.format(frames.point().x()));
        lines.put("seed", frames.point().seed());
        lines.put(
                "llrs.hex",
                "n words for each frame, of " + model.input().bits() + " bits in two's complement, "
                        + model.input().fractionBits() + " of them fractional; a positive LLR means 0");
        lines.put(
                "messages.hex, decoded.hex",
                "k bits for each frame: what was sent, and what the model decides, right or wrong");
        lines.put("codewords.hex", "n bits for each frame");
        lines.put(
                "status.hex",
                "a word for each frame: 1 if the decoder reports a failure, plus 2 if the frame is a block error");
        lines.putAll(model.conventions());
        return lines.entrySet().stream()
                .map(line -> line.getKey() + ": " + line.getValue() + "\n")
                .collect(Collectors.joining());
    }
}
