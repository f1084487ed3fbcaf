package org.linklab.analysis.bounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.analysis.spectrum.Spectrum;
import org.linklab.analysis.spectrum.UnionBound;
import org.linklab.analysis.spectrum.Watch;
import org.linklab.analysis.spectrum.WeightCounter;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.simulation.results.Curve;

/** The bounds that an experiment names, as curves to draw beside its chains. */
public final class BoundCurves {
    /** The name of the union-bound estimate, which belongs to a code and not to a size. */
    public static final String UNION = "union";

    private static final String COMPLEX = ", complex symbols";
    private static final int POINTS = 41;
    private static final int COSTLY_POINTS = 13;
    /** About a second of counting for each code. */
    private static final long UNION_STEPS = 200_000_000;

    /** Each samples one bound over the span of some points. */
    private final List<Function<List<Double>, Curve>> samplers;

    private BoundCurves(List<Function<List<Double>, Curve>> samplers) {
        this.samplers = samplers;
    }

    /** Returns the names that an experiment may give. */
    public static List<String> names() {
        return Stream.concat(Bound.keys().stream(), Stream.of(UNION)).toList();
    }

    /**
     * Finds a curve for each name and each distinct size among the chains that it speaks of. Curves that differ have
     * different labels, in any run.
     *
     * @throws BadInputException if a name is unknown, or applies to none of the chains
     */
    public static BoundCurves of(List<String> names, List<Chain> chains, Axis axis) {
        List<Function<List<Double>, Curve>> planned = new ArrayList<>();
        for (String name : names.stream()
                .map(typed -> Names.choose("bound", Bound.normalise(typed), names()))
                .distinct()
                .toList()) {
            planned.addAll(name.equals(UNION) ? unions(chains, axis) : sizes(Bound.named(name), chains, axis));
        }
        return new BoundCurves(planned);
    }

    /** Returns the curves over the span of some points. Values that are out of a method's range are left out. */
    public List<Curve> over(List<Double> points) {
        return samplers.parallelStream().map(sampler -> sampler.apply(points)).toList();
    }

    /** Returns one bound over the span of some points. */
    public static Curve of(BoundFit fit, String label, List<Double> points) {
        boolean costly = fit.bound() == Bound.RCU || fit.bound() == Bound.META_CONVERSE_OPT;
        return sample(fit.bound().key(), label, fit.n(), fit.k(), points, costly ? COSTLY_POINTS : POINTS, fit::bler);
    }

    private static List<Function<List<Double>, Curve>> sizes(Bound bound, List<Chain> chains, Axis axis) {
        Map<BoundFit, Set<String>> provisos = new LinkedHashMap<>();
        Map<BoundFit, String> modulators = new LinkedHashMap<>();
        for (Chain chain : chains) {
            ChainDescription description = chain.description();
            Optional<BoundFit> found = BoundFit.of(bound, description, axis);
            if (found.isPresent()) {
                BoundFit fit = found.get();
                modulators.putIfAbsent(fit, mark(description, fit, axis));
                fit.proviso(description).ifPresent(provisos.computeIfAbsent(fit, key -> new TreeSet<>())::add);
            }
        }
        if (modulators.isEmpty()) {
            throw new BadInputException("the bound " + bound.key() + " is for " + subject(bound.model())
                    + ", without HARQ, and no chain here is; leave it out, or take " + alternatives(bound.model()));
        }
        List<Function<List<Double>, Curve>> curves = new ArrayList<>();
        modulators.forEach((fit, modulator) -> {
            bound.refusal(fit.n(), fit.k()).ifPresent(reason -> {
                throw new BadInputException("the bound " + reason + "; leave it out");
            });
            String label = bound.title() + " (" + fit.n() + "," + fit.k() + ")" + modulator
                    + listed(provisos.getOrDefault(fit, Set.of()));
            curves.add(points -> of(fit, label, points));
        });
        return curves;
    }

    private static String listed(Set<String> provisos) {
        return provisos.stream().map(proviso -> ", " + proviso).collect(Collectors.joining());
    }

    /** Returns whether a curve was drawn for the size and the link of a chain. */
    public static boolean speaksOf(Curve curve, ChainDescription chain, Axis axis) {
        if (!Bound.keys().contains(curve.name())) {
            return curve.n() == chain.n()
                    && curve.k() == chain.k()
                    && binaryLink(chain)
                    && hasMark(curve, unionMark(chain, axis));
        }
        return BoundFit.of(Bound.named(curve.name()), chain, axis)
                .filter(fit -> fit.n() == curve.n() && fit.k() == curve.k() && hasMark(curve, mark(chain, fit, axis)))
                .isPresent();
    }

    private static boolean hasMark(Curve curve, String mark) {
        boolean marked = Stream.of(", qpsk", ", 8psk", COMPLEX).anyMatch(curve.label()::contains);
        return marked == !mark.isEmpty();
    }

    private static String mark(ChainDescription chain, BoundFit fit, Axis axis) {
        return mark(chain, axis == Axis.ESN0 || fit.offset() != 0);
    }

    /** Returns the end of a label: the modulator, where it sends two dimensions and that moves the curve. */
    private static String mark(ChainDescription chain, boolean moves) {
        return moves && BoundFit.realDimensions(Bound.Model.REAL_AWGN, chain) == 2
                ? BoundFit.sendsSamples(chain)
                        ? COMPLEX
                        : ", " + BoundFit.name(chain.resolved().modulator())
                : "";
    }

    private static String subject(Bound.Model model) {
        return switch (model) {
            case BINARY_AWGN -> "bpsk or qpsk on awgn";
            case REAL_AWGN -> "bpsk, qpsk, 8psk, or real or complex codewords on awgn";
            case ERASURE -> "the channel bec";
        };
    }

    private static String alternatives(Bound.Model model) {
        return model == Bound.Model.ERASURE
                ? "normal_approx or meta_converse if the channel is awgn"
                : "dt or bec_converse if the channel is bec";
    }

    private static List<Function<List<Double>, Curve>> unions(List<Chain> chains, Axis axis) {
        Map<List<Object>, List<Chain>> curves = new LinkedHashMap<>();
        for (Chain chain : chains) {
            ChainDescription description = chain.description();
            if (binaryLink(description) && chain.code().view(LinearCode.class).isPresent()) {
                List<Object> key = List.of(
                        description.resolved().code(),
                        WeightCounter.generatorOf(chain.code()),
                        unionMark(description, axis));
                curves.computeIfAbsent(key, unused -> new ArrayList<>()).add(chain);
            }
        }
        if (curves.isEmpty()) {
            throw new BadInputException("the bound union is for a binary linear code on bec, on bsc, or with bpsk or"
                    + " qpsk on awgn, without HARQ, and no chain here is; leave it out");
        }
        return curves.values().parallelStream().map(alike -> union(alike, axis)).toList();
    }

    private static boolean binaryLink(ChainDescription chain) {
        boolean binary = (BoundFit.realDimensions(Bound.Model.BINARY_AWGN, chain) > 0 && !BoundFit.sendsSamples(chain))
                || List.of("bec", "bsc").contains(BoundFit.name(chain.resolved().channel()));
        return binary && BoundFit.builtInLink(chain) && chain.resolved().harq().isEmpty();
    }

    /** A second dimension moves the curve on the axis Es/N0, and on Eb/N0 too if a padding bit takes energy. */
    private static String unionMark(ChainDescription chain, Axis axis) {
        return mark(chain, axis == Axis.ESN0 || chain.n() % 2 != 0);
    }

    private static Function<List<Double>, Curve> union(List<Chain> alike, Axis axis) {
        Chain chain = alike.get(0);
        ChainDescription description = chain.description();
        int bitsPerSymbol = chain.bitsPerSymbol();
        String code = description.shown().code();
        Spectrum spectrum =
                WeightCounter.asFarAsAllowed(WeightCounter.generatorOf(chain.code()), Watch.stepLimit(UNION_STEPS));
        if (spectrum.minimumDistance().isEmpty()) {
            throw new BadInputException("the lightest words of " + Names.brief(code) + " take too long to count for"
                    + " the bound union; leave it out, and use linklab spectrum with --time and --ebn0");
        }
        String label = spectrum.maxWeight() == description.n()
                ? "Union bound, " + code
                : "Union estimate (w \u2264 " + spectrum.maxWeight() + "), " + code;
        double perBit = axis.decibels() ? -10 * StrictMath.log10(bitsPerSymbol) : 0;
        Set<String> provisos = new TreeSet<>();
        alike.forEach(each -> BoundFit.lossyStages(each.description()).ifPresent(provisos::add));
        String marked = label + unionMark(description, axis) + listed(provisos);
        // One name can stand for two codes, after a swap or with another file.
        String key = Integer.toHexString(spectrum.counts().toString().hashCode());
        return points -> sample(
                        UNION,
                        marked,
                        description.n(),
                        description.k(),
                        points,
                        POINTS,
                        x -> OptionalDouble.of(UnionBound.bler(spectrum, description.at(axis, x + perBit))))
                .keyed(key);
    }

    private static Curve sample(
            String name,
            String label,
            int n,
            int k,
            List<Double> points,
            int count,
            DoubleFunction<OptionalDouble> at) {
        double from = Collections.min(points);
        double to = Collections.max(points);
        List<Double> xs = new ArrayList<>();
        List<Double> blers = new ArrayList<>();
        for (int i = 0; i < (from < to ? count : 1); i++) {
            double x = Double.parseDouble(Numbers.format(from + (to - from) * i / (count - 1)));
            at.apply(x).ifPresent(bler -> {
                xs.add(x);
                blers.add(bler);
            });
        }
        return new Curve(name, label, n, k, xs, blers);
    }
}
