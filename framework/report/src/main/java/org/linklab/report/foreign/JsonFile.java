package org.linklab.report.foreign;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;
import org.linklab.arrays.Saved;

/** Reads JSON, or a dictionary that Python printed, as if it were a file of arrays. */
final class JsonFile {
    private static final Pattern START = Pattern.compile("\\s*+(\\{\\s*+[\"']|\\[\\s*+[\\[{])");

    private static final int MAX_DEPTH = 50;

    private JsonFile() {}

    static boolean recognises(TextFile file) {
        return START.matcher(file.text()).lookingAt();
    }

    static Saved read(TextFile file) {
        List<JsonNode> roots;
        // The brackets and commas make a file with a record on each line one list.
        try (var values = JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxNestingDepth(MAX_DEPTH)
                                .build())
                        .build())
                .enable(
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_SINGLE_QUOTES,
                        JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
                .build()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues("[" + file.text().replaceAll("(?m)(?<=})\\h*+\n(?=\\{)", ",\n") + "]")) {
            roots = values.readAll();
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    file.name()
                            + (e.getLocation() == null
                                    ? ""
                                    : ", line " + e.getLocation().getLineNr()) + ": it is not valid JSON ("
                            + Names.brief(e.getOriginalMessage()
                                    .replaceFirst("(?s)[:(].*", "")
                                    .strip()) + "); save it with json.dump",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (roots.get(0).has("series") && roots.get(0).has("provenance")) {
            throw new BadInputException(
                    file.name() + " is the record of a run; name it run.json, in a folder of its own");
        }
        return roots.size() == 1
                ? saved(roots.get(0))
                : new Saved.Items(roots.stream().map(JsonFile::saved).toList());
    }

    private static Saved saved(JsonNode node) {
        // WebPlotDigitizer keeps a point in "value". Its x and y are pixels.
        if (node.path("value").isArray() && node.path("value").size() == 2) {
            return new Saved.Fields(Map.of(
                    "x",
                    saved(node.path("value").get(0)),
                    "y",
                    saved(node.path("value").get(1))));
        }
        if (node.isObject()) {
            Map<String, Saved> fields = new LinkedHashMap<>();
            node.properties().forEach(field -> fields.put(field.getKey(), saved(field.getValue())));
            // pandas saves a column, or a list of records, as an object whose keys number the rows.
            return List.copyOf(fields.keySet())
                            .equals(IntStream.range(0, fields.size())
                                    .mapToObj(Integer::toString)
                                    .toList())
                    ? new Saved.Items(List.copyOf(fields.values()))
                    : new Saved.Fields(fields);
        }
        if (isVector(node)) {
            return matrix(List.of(node));
        }
        if (!node.isArray()) {
            return node.isNumber()
                    ? new Saved.Matrix(1, 1, entry -> entry.put(0, 0, node.doubleValue()))
                    : new Saved.Text(node.isNull() ? "" : Names.trim(node.asText()));
        }
        List<JsonNode> items = node.valueStream().toList();
        return items.stream()
                        .allMatch(row ->
                                isVector(row) && row.size() == items.get(0).size())
                ? matrix(items)
                : new Saved.Items(items.stream().map(JsonFile::saved).toList());
    }

    private static boolean isVector(JsonNode node) {
        return node.isArray() && node.valueStream().allMatch(item -> item.isNumber() || item.isNull());
    }

    private static Saved matrix(List<JsonNode> rows) {
        return new Saved.Matrix(rows.size(), rows.get(0).size(), entry -> {
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    entry.put(row, column, rows.get(row).get(column).asDouble(Double.NaN));
                }
            }
        });
    }
}
