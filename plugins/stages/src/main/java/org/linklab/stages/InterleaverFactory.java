package org.linklab.stages;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Parameter;
import org.linklab.api.Stage;
import org.linklab.api.StageFactory;
import org.linklab.api.text.IndexList;
import org.linklab.api.text.ValueList;
import org.osgi.service.component.annotations.Component;

/** Fixed permutations of a codeword's bits. */
@Component
public final class InterleaverFactory implements StageFactory {
    private static final Parameter<String> KIND = Parameter.choice(
                    "kind",
                    "A shuffle, or a rectangle or triangle written by rows and read by columns",
                    "random",
                    "block",
                    "triangle")
            .optional();
    private static final Parameter<Integer> SEED = Parameter.integer(
                    "seed", "For kind=random, the default kind: which shuffle (1 if left out)", 0, Integer.MAX_VALUE)
            .optional();
    private static final Parameter<Integer> ROWS = Parameter.integer(
                    "rows", "For kind=block: the rows (about the square root of the length if left out)", 1, 1 << 16)
            .optional();
    private static final Parameter<String> ORDER = Parameter.text(
                    "order", "In place of a kind: the codeword's positions as they are sent, as a list or a file")
            .optional();

    @Override
    public String name() {
        return "interleaver";
    }

    @Override
    public String summary() {
        return "Permutes the bits before the modulator, and the LLRs back";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(KIND, SEED, ROWS, ORDER);
    }

    @Override
    public Map<String, String> derivedDefaults(Arguments given) {
        return switch (kind(given)) {
            case "random" -> Map.of(KIND.name(), "random", SEED.name(), "1");
            case "block" -> Map.of(KIND.name(), "block");
            default -> Map.of();
        };
    }

    private static String kind(Arguments arguments) {
        Set<String> kinds = new TreeSet<>();
        arguments.find(KIND).ifPresent(kinds::add);
        arguments.find(SEED).ifPresent(seed -> kinds.add("random"));
        arguments.find(ROWS).ifPresent(rows -> kinds.add("block"));
        arguments.find(ORDER).ifPresent(order -> kinds.add("given"));
        if (kinds.size() > 1) {
            throw new BadInputException("these parameters belong to different interleavers; seed goes with kind=random,"
                    + " rows with kind=block, and order stands alone");
        }
        return kinds.stream().findFirst().orElse("random");
    }

    @Override
    public boolean lossless() {
        return true;
    }

    @Override
    public Stage create(Arguments arguments, int length) {
        return new Interleaver(
                switch (kind(arguments)) {
                    case "block" -> block(length, arguments.find(ROWS).orElse((int) Math.sqrt(length)));
                    case "triangle" -> triangle(length);
                    case "given" -> given(arguments, length);
                    default -> shuffled(length, arguments.get(SEED));
                });
    }

    /** The algorithm of {@link Random} is fixed by its specification, so every JDK gives the same order. */
    private static int[] shuffled(int length, int seed) {
        Random random = new Random(seed);
        int[] order = new int[length];
        for (int i = 0; i < length; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    private static int[] block(int length, int rows) {
        int columns = (length + rows - 1) / rows;
        return byColumn(length, i -> i % columns);
    }

    private static int[] triangle(int length) {
        int width = (int) Math.ceil((Math.sqrt(8.0 * length + 1) - 1) / 2);
        int[] columns = IntStream.range(0, width)
                .flatMap(row -> IntStream.range(0, width - row))
                .toArray();
        return byColumn(length, i -> columns[i]);
    }

    private static int[] byColumn(int length, Function<Integer, Integer> column) {
        return IntStream.range(0, length)
                .boxed()
                .sorted(Comparator.comparing(column))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int[] given(Arguments arguments, int length) {
        String text = arguments.get(ORDER);
        ValueList values =
                IndexList.isList(text) ? ValueList.parse(ORDER.name(), text) : ValueList.read(arguments.read(text));
        // AFF3CT's file starts with the number of orders and their length.
        if (values.size() > length && values.size() > 2 && (values.size() - 2) % length == 0 && values.is(1, length)) {
            if (!values.is(0, 1) || values.size() != length + 2) {
                throw new BadInputException(values.name() + " does not hold just one order after its two sizes, but"
                        + " every frame is interleaved alike; keep one order, and make the first number 1");
            }
            values = values.only(i -> i >= 2);
        }
        if (values.size() != length) {
            throw new BadInputException(
                    "order has " + values.size() + " positions, but a frame has " + length + " bits; list each once");
        }
        return values.indices(length);
    }
}
