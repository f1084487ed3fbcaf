package org.linklab.polar.engine.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Counter;
import org.linklab.api.Decisions;
import org.linklab.api.Decoder;
import org.linklab.api.Encoder;
import org.linklab.api.NamedCounters;
import org.linklab.api.Samples;
import org.linklab.polar.ListOptions;
import org.linklab.polar.PolarTransform;
import org.linklab.polar.PrefixTest;
import org.linklab.polar.engine.Arithmetic;
import org.linklab.polar.engine.ChannelLlrs;
import org.linklab.polar.engine.Constraints;

/**
 * Algorithm 1 of Choi and Lee, "Deep Polar Codes", with no thought of speed: every path is an array of inputs, and
 * every LLR is computed afresh from the channel. It rounds the LLRs of the frames for which
 * {@link ListDecoder} does, so that the two can be compared on every frame.
 */
public final class PlainListDecoder implements Decoder, NamedCounters {
    private static final long MAX_STEPS = 1L << 28;

    private record Path(List<Byte> inputs, double metric) {
        byte[] u() {
            byte[] u = new byte[inputs.size()];
            IntStream.range(0, u.length).forEach(i -> u[i] = inputs.get(i));
            return u;
        }
    }

    private final Constraints code;
    private final Encoder encoder;
    private final ListOptions options;
    private final PrefixTest test;
    private final ChannelLlrs channel;
    private Arithmetic arithmetic = Arithmetic.MIN_SUM;
    private final List<Counter> counters;

    public PlainListDecoder(Constraints code, Encoder encoder, ListOptions options, PrefixTest test) {
        if ((long) code.length * code.length * options.size() > MAX_STEPS) {
            throw new BadInputException("the plain decoder is limited to N squared times the list size of " + MAX_STEPS
                    + "; use plain=off, which gives the same decisions");
        }
        this.code = code;
        this.encoder = encoder;
        this.options = options;
        this.test = test;
        channel = new ChannelLlrs(code, options.exact());
        counters = TextbookWork.of(code.updates(options.size()));
    }

    @Override
    public List<Counter> namedCounters() {
        return counters;
    }

    @Override
    public void decode(Samples received, long frames, Decisions decisions) {
        channel.load(received);
        channel.quantise(false);
        for (long left = frames; left != 0; left &= left - 1) {
            int frame = Long.numberOfTrailingZeros(left);
            double[] y = new double[channel.rows];
            arithmetic = channel.arithmetic(frame);
            Arrays.setAll(y, row -> channel.llr(row, frame));
            List<Path> ranked = ranked(search(y));
            Optional<Path> passing = ranked.stream().filter(this::isCodeword).findFirst();
            Bits message = message(passing.orElse(ranked.get(0)));
            for (int i = 0; i < message.length(); i++) {
                decisions.messages().set(frame, i, message.get(0, i));
            }
            if (passing.isEmpty()) {
                decisions.fail(frame);
            }
        }
    }

    private List<Path> search(double[] y) {
        List<Path> alive = List.of(new Path(List.of(), 0));
        for (int i = 0; i < code.length; i++) {
            // Path cloning, and the parity check that kills a clone; at a frozen bit, that is the one with a 1.
            List<Path> clones = new ArrayList<>();
            for (Path path : alive) {
                double eta = llr(Arrays.copyOf(y, code.length), path.u());
                for (byte bit = 0; bit <= 1; bit++) {
                    List<Byte> inputs = new ArrayList<>(path.inputs);
                    inputs.add(bit);
                    Path clone = new Path(inputs, path.metric + cost(eta, bit));
                    if (test.allows(clone.u(), i)) {
                        clones.add(withExtraBits(clone, y));
                    }
                }
            }
            // List pruning.
            Set<Path> best = Collections.newSetFromMap(new IdentityHashMap<>());
            ranked(clones).stream().limit(options.size()).forEach(best::add);
            alive = clones.stream().filter(best::contains).toList();
        }
        return alive;
    }

    /** The sort is stable and the paths are in lexicographic order, which so settles ties. */
    private static List<Path> ranked(List<Path> paths) {
        return paths.stream().sorted(Comparator.comparingDouble(Path::metric)).toList();
    }

    private Path withExtraBits(Path path, double[] y) {
        double metric = path.metric;
        for (int extra = 0; extra < code.extraBits; extra++) {
            if (code.lastParent(extra) == path.inputs.size() - 1) {
                metric += cost(y[code.length + extra], code.value(path.u(), code.length + extra));
            }
        }
        return new Path(path.inputs, metric);
    }

    private double cost(double llr, int bit) {
        double agreeing = bit == 0 ? llr : -llr;
        return options.exact() ? arithmetic.cost(agreeing) : Math.max(0, -agreeing);
    }

    /** Returns the LLR of the input that follows u. */
    private double llr(double[] y, byte[] u) {
        int half = y.length / 2;
        if (half == 0) {
            return y[0];
        }
        double[] child = new double[half];
        if (u.length < half) {
            Arrays.setAll(child, i -> checkNode(y[i], y[half + i]));
            return llr(child, u);
        }
        long[] x = transformed(Arrays.copyOf(u, half));
        Arrays.setAll(child, i -> x[i] == 0 ? y[half + i] + y[i] : y[half + i] - y[i]);
        return llr(child, Arrays.copyOfRange(u, half, u.length));
    }

    private double checkNode(double a, double b) {
        return options.exact()
                ? arithmetic.checkNode(a, b)
                : Math.signum(a) * Math.signum(b) * Math.min(Math.abs(a), Math.abs(b));
    }

    private static long[] words(byte[] bits) {
        return IntStream.range(0, bits.length).mapToLong(i -> bits[i]).toArray();
    }

    private static long[] transformed(byte[] u) {
        long[] x = words(u);
        PolarTransform.apply(x, x.length);
        return x;
    }

    private Bits message(Path path) {
        Bits message = new Bits(code.messageBits);
        code.readData(words(path.u()), message.words());
        return message;
    }

    /** A path passes the checks if encoding its message gives the path's own word. */
    private boolean isCodeword(Path path) {
        Bits sent = new Bits(code.matching.sent() + code.extraBits);
        encoder.encode(message(path), sent);
        long[] x = transformed(path.u());
        return IntStream.range(0, code.matching.sent()).allMatch(j -> sent.get(0, j) == x[code.matching.source(j)]);
    }
}
