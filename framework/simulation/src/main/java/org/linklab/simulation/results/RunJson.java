package org.linklab.simulation.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.Tally;

/** Reads {@code run.json} in any format, and writes it in the newest, {@link RunSchema}. */
final class RunJson {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();

    /** The text is not a run of this format. */
    static final class Damaged extends Exception {
        private static final long serialVersionUID = 1L;

        Damaged(String reason, @Nullable Throwable cause) {
            super(reason, cause);
        }
    }

    private RunJson() {}

    static byte[] write(RunRecord run) throws IOException {
        return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(RunSchema.of(run));
    }

    static RunRecord read(Path file) throws IOException, Damaged {
        try (InputStream in = Files.newInputStream(file)) {
            JsonNode tree = MAPPER.readTree(in);
            int format = tree.path("format").asInt(0);
            if (format > RunRecord.FORMAT) {
                throw new BadInputException(
                        file + " has format " + format + ", from a newer linklab; this one reads formats up to "
                                + RunRecord.FORMAT + ". Upgrade linklab, or choose another folder");
            }
            if (format < 1) {
                throw new Damaged("it has no format version", null);
            }
            if (format == 1) {
                FormatOne.migrate((ObjectNode) tree);
            }
            fillOptionalKeys((ObjectNode) tree);
            RunRecord run = MAPPER.treeToValue(tree, RunSchema.class).read();
            check(run);
            return run;
        } catch (JsonProcessingException e) {
            throw new Damaged(Names.brief(String.valueOf(e.getOriginalMessage())), e);
        } catch (IllegalArgumentException e) {
            throw new Damaged(String.valueOf(e.getMessage()), e);
        } catch (CharConversionException e) {
            throw new Damaged("it is not text", e);
        }
    }

    private static void fillOptionalKeys(ObjectNode run) {
        run.putIfAbsent("figures", run.arrayNode());
        for (JsonNode series : run.path("series")) {
            if (series instanceof ObjectNode entry) {
                entry.putIfAbsent("noise_only", run.booleanNode(false));
            }
            if (series.path("chain") instanceof ObjectNode chain) {
                chain.putIfAbsent("model", run.arrayNode());
            }
            for (JsonNode point : series.path("points")) {
                if (point.path("estimation") instanceof ObjectNode estimation) {
                    estimation.putIfAbsent("source", run.textNode(""));
                }
                for (JsonNode counter : point.path("counters")) {
                    if (counter instanceof ObjectNode entry) {
                        entry.putIfAbsent("fraction_bits", run.numberNode(0));
                    }
                }
            }
        }
    }

    private static void check(RunRecord run) throws Damaged {
        Set<String> labels = new HashSet<>();
        for (Series series : run.series()) {
            ChainDescription chain = series.chain();
            boolean sound = labels.add(series.label())
                    && series.axis() == run.series().get(0).axis()
                    && Math.min(chain.k(), Math.min(chain.n(), chain.channelUses())) > 0
                    && series.points().stream().map(PointResult::x).distinct().count()
                            == series.points().size()
                    && series.points().stream().allMatch(point -> sound(point, series.noiseOnly() ? 0 : chain.k()));
            if (!sound) {
                throw new Damaged("the counts of '" + Names.brief(series.label()) + "' do not fit together", null);
            }
        }
        if (run.bounds().stream()
                .anyMatch(curve -> curve.x().size() != curve.bler().size())) {
            throw new Damaged("a bound is incomplete", null);
        }
    }

    private static boolean sound(PointResult point, int messageBits) {
        Tally tally = point.tally();
        return Double.isFinite(point.x())
                && tally.frames() > 0
                && LongStream.of(tally.blockErrors(), tally.bitErrors(), tally.detectedErrors(), tally.mlErrors())
                        .allMatch(count -> count >= 0)
                && tally.blockErrors() <= tally.frames()
                && Math.max(tally.detectedErrors(), tally.mlErrors()) <= tally.blockErrors()
                && (messageBits == 0
                        ? tally.bitErrors() == 0
                        : tally.bitErrors() >= tally.undetectedErrors()
                                && tally.bitErrors() / messageBits <= tally.blockErrors());
    }
}
