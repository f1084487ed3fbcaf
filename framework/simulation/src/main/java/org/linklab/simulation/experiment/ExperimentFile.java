package org.linklab.simulation.experiment;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;
import org.linklab.api.text.TextFile;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * The settings in a YAML or JSON file. Values are taken as text from the parser's nodes, so that 1:1:5 and 0133 are
 * never read as numbers, and no object is ever built from a tag.
 */
final class ExperimentFile {
    private static final int MAX_CHARACTERS = 1 << 20;
    private static final int MAX_DEPTH = 20;
    private static final int MAX_ALIASES = 1000;
    private static final int MAX_ITEMS = 1000;
    private static final int TAB_STOP = 8;
    private static final String CHAINS = "chains";
    private static final String FIGURES = "figures";
    private static final Map<String, String> PLURALS =
            Map.of("stages", "stage", "codes", "code", "decoders", "decoder", "targets", "target");

    private final String name;
    private final String text;
    private final Path folder;
    private final Settings top;
    private final List<Settings> chains = new ArrayList<>();
    private final List<Settings> figures = new ArrayList<>();

    private enum Level {
        TOP,
        CHAIN,
        FIGURE
    }

    private ExperimentFile(TextFile file, Path folder) {
        this.name = file.name();
        this.text = plainSpaces(file.text());
        this.folder = folder;
        top = new Settings(name);
    }

    static ExperimentFile parse(TextFile file, Path folder) {
        if (file.text().length() > MAX_CHARACTERS) {
            throw new BadInputException(file.name()
                    + " is over the limit of 1 MB for an experiment file; put long lists in files of their own");
        }
        ExperimentFile content = new ExperimentFile(file, folder);
        content.read(content.compose(), content.top, Level.TOP);
        return content;
    }

    Settings top() {
        return top;
    }

    List<Settings> chains() {
        return chains;
    }

    List<Settings> figures() {
        return figures;
    }

    /** YAML forbids tabs and no-break spaces for indentation, but editors and web pages put them there. */
    private static String plainSpaces(String text) {
        StringBuilder plain = new StringBuilder();
        int column = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int width = c == '\t' && column < 10 * TAB_STOP ? TAB_STOP - column % TAB_STOP : 1;
            for (int copy = 0; copy < width; copy++) {
                plain.append(c == '\t' || c == '\u00A0' ? ' ' : c);
            }
            column = c == '\n' ? 0 : column + width;
        }
        return plain.toString();
    }

    private Node compose() {
        LoaderOptions limits = new LoaderOptions();
        limits.setCodePointLimit(MAX_CHARACTERS);
        limits.setNestingDepthLimit(MAX_DEPTH);
        limits.setMaxAliasesForCollections(MAX_ALIASES);
        Node root;
        try {
            root = new Yaml(limits).compose(new StringReader(text));
        } catch (MarkedYAMLException e) {
            String line = e.getProblemMark() == null
                    ? ""
                    : ", line " + (e.getProblemMark().getLine() + 1);
            throw new BadInputException(
                    name + line + ": this is not valid YAML (" + Names.brief(String.valueOf(e.getProblem()))
                            + "); check the indentation, and put quotes around a value that holds ': ', '#' or a leading sign such as % or @",
                    e);
        } catch (YAMLException | NumberFormatException e) {
            throw new BadInputException(
                    name + " cannot be read as YAML: " + Names.brief(String.valueOf(e.getMessage()))
                            + "; it must be plain text of at most " + MAX_DEPTH + " levels and " + MAX_ALIASES
                            + " aliases",
                    e);
        }
        if (root == null) {
            throw new BadInputException(name + " is empty; it needs at least code and ebn0");
        }
        return root;
    }

    private String place(Node node) {
        return name + ", line " + (node.getStartMark().getLine() + 1);
    }

    private void read(Node node, Settings settings, Level level) {
        boolean isTop = level == Level.TOP;
        if (!(node instanceof MappingNode mapping)) {
            throw new BadInputException("expected settings of the form 'key: value', with a space after the colon")
                    .at(place(node));
        }
        for (NodeTuple entry : mapping.getValue()) {
            String place = place(entry.getKeyNode());
            String word = Names.normalise(scalar(entry.getKeyNode())).replace('_', '-');
            if (isTop && word.equals(CHAINS)) {
                readList(entry.getValueNode(), place, Level.CHAIN);
            } else if (isTop && word.equals(FIGURES)) {
                readList(entry.getValueNode(), place, Level.FIGURE);
            } else {
                Key<?> key = key(PLURALS.getOrDefault(word, word), level, place);
                settings.put(new Settings.Value(
                        key, items(key, entry.getValueNode(), place), place + " (" + key.word() + ")", folder));
            }
        }
    }

    private void readList(Node node, String place, Level level) {
        List<Settings> items = level == Level.CHAIN ? chains : figures;
        String word = level == Level.CHAIN ? CHAINS : FIGURES;
        if (!items.isEmpty()) {
            throw new BadInputException(word + " is given twice; make one list of them").at(place);
        }
        if (!(node instanceof SequenceNode list)
                || list.getValue().isEmpty()
                || list.getValue().size() > MAX_ITEMS) {
            throw new BadInputException(word + " must be a list of 1 to " + MAX_ITEMS + " items such as '- {"
                            + (level == Level.CHAIN ? "code: NAME" : "y: ber") + "}'")
                    .at(place);
        }
        for (Node item : list.getValue()) {
            Settings settings = new Settings(place(item));
            read(item, settings, level);
            items.add(settings);
        }
    }

    private static Key<?> key(String word, Level level, String place) {
        boolean isTop = level == Level.TOP;
        Map<String, Key<?>> valid = new LinkedHashMap<>();
        for (Key<?> key : Key.ALL) {
            if (isTop
                    ? !key.equals(Key.NAME)
                    : level == Level.CHAIN ? key.scope() == Key.Scope.CHAIN : FigureList.KEYS.contains(key)) {
                valid.put(key.word(), key);
            } else if (key.word().equals(word) && !key.equals(Key.NAME)) {
                throw new BadInputException(word + " is for the whole experiment; move it to the top level").at(place);
            }
        }
        Key<?> key = valid.get(word);
        if (key != null) {
            return key;
        }
        if (word.contains("=") || word.contains(":") || word.matches("[-\\d.]+")) {
            throw new BadInputException(
                            "'" + Names.brief(word) + "' is no key; within braces, put quotes around a value that"
                                    + " holds commas, and a space after each key's colon")
                    .at(place);
        }
        if (word.equals("snr")) {
            throw new BadInputException("snr is ambiguous; write ebn0 or esn0").at(place);
        }
        throw Names.unknown(
                        "key",
                        word,
                        Stream.concat(valid.keySet().stream(), isTop ? Stream.of(CHAINS, FIGURES) : Stream.empty())
                                .toList())
                .at(place);
    }

    /** Reads {@code a=1,2}, a list of such, or {@code {a: [1, 2]}}. YAML cuts the first at its commas within brackets. */
    private List<String> variations(Node node) {
        List<String> texts = new ArrayList<>();
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                String values = entry.getValueNode() instanceof SequenceNode list
                        ? list.getValue().stream().map(this::scalar).collect(Collectors.joining(", "))
                        : scalar(entry.getValueNode());
                texts.add(scalar(entry.getKeyNode()) + "=" + values);
            }
            return texts;
        }
        for (Node item : node instanceof SequenceNode list ? list.getValue() : List.of(node)) {
            if (item instanceof MappingNode) {
                texts.addAll(variations(item));
            } else if (texts.isEmpty() || scalar(item).matches("(?s)[\\w .-]+=.*")) {
                texts.add(scalar(item));
            } else {
                texts.set(texts.size() - 1, texts.get(texts.size() - 1) + ", " + scalar(item));
            }
        }
        return texts;
    }

    private List<String> items(Key<?> key, Node node, String place) {
        if (key.equals(Key.VARY) || key.equals(Key.WITH)) {
            return variations(node);
        }
        if (!(node instanceof SequenceNode list)) {
            String value = scalar(node);
            if (node.getTag().equals(Tag.NULL)) {
                throw new BadInputException(key.word() + " has no value; give one, or remove the line").at(place);
            }
            return List.of(value);
        }
        if (key.values() == Key.Values.ONE || list.getValue().size() > MAX_ITEMS) {
            throw new BadInputException(key.word()
                            + (key.values() != Key.Values.ONE
                                    ? " takes at most " + MAX_ITEMS + " values"
                                    : " takes one value, not a list; put quotes around text in brackets"))
                    .at(place);
        }
        List<String> items = list.getValue().stream().map(this::scalar).toList();
        if (Key.AXES.contains(key) && items.stream().anyMatch(item -> item.matches("(?s).*[; ][-\\d].*"))) {
            // As it was written, since YAML has split [1,5; 2,5] at its decimal commas.
            return List.of(text.substring(
                    text.offsetByCodePoints(0, node.getStartMark().getIndex()),
                    text.offsetByCodePoints(0, node.getEndMark().getIndex())));
        }
        return items;
    }

    private String scalar(Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw new BadInputException(
                            "expected a plain value, such as \"name:key=value\", not a list or a group of settings")
                    .at(place(node));
        }
        String value = Names.trim(scalar.getValue());
        boolean typographicQuotes = scalar.isPlain() && value.matches("(?s)[\u201C\u2018].*[\u201D\u2019]");
        return typographicQuotes ? value.substring(1, value.length() - 1) : value;
    }
}
