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
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.ChannelLaw;
import org.linklab.api.LinkModel;
import org.linklab.api.Spec;
import org.linklab.api.analysis.Bound;
import org.linklab.api.analysis.BoundFactory;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.Plugin;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.simulation.results.Curve;
import org.linklab.simulation.results.FormatTwo;
import org.linklab.simulation.results.Series;
import org.linklab.spectrum.Spectrum;
import org.linklab.spectrum.Watch;
import org.linklab.spectrum.WeightCounter;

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
    public static List<String> names(Bounds installed) {
        return Stream.concat(installed.keys().stream(), Stream.of(UNION)).toList();
    }

    /**
     * Finds a curve for each name and each distinct size among the chains that it speaks of. Curves that differ have
     * different labels, in any run.
     *
     * @throws BadInputException if a name is unknown, or applies to none of the chains
     */
    public static BoundCurves of(Bounds installed, List<String> names, List<Chain> chains, Axis axis) {
        List<Function<List<Double>, Curve>> planned = new ArrayList<>();
        for (String name : names.stream()
                .map(typed -> Names.choose("bound", Bounds.key(typed), names(installed)))
                .distinct()
                .toList()) {
            planned.addAll(
                    name.equals(UNION) ? unions(chains, axis) : sizes(installed, installed.named(name), chains, axis));
        }
        return new BoundCurves(planned);
    }

    /** Returns the curves over the span of some points. Values that are out of a method's range are left out. */
    public List<Curve> over(List<Double> points) {
        return samplers.parallelStream().map(sampler -> sampler.apply(points)).toList();
    }

    /** Returns one bound over the span of some points. */
    public static Curve of(BoundFit fit, String label, List<Double> points) {
        return sample(
                fit.key(),
                label,
                fit.bound().length(),
                fit.link().messageBits(),
                points,
                fit.bound().costly() ? COSTLY_POINTS : POINTS,
                fit.bound()::bler);
    }

    private static List<Function<List<Double>, Curve>> sizes(
            Bounds installed, Plugin<BoundFactory> bound, List<Chain> chains, Axis axis) {
        Map<Bound, List<ChainDescription>> alike = new LinkedHashMap<>();
        for (Chain chain : chains) {
            BoundFit.of(bound, chain.description(), axis)
                    .ifPresent(fit -> alike.computeIfAbsent(fit.bound(), key -> new ArrayList<>())
                            .add(chain.description()));
        }
        if (alike.isEmpty()) {
            String others = installed.all().stream()
                    .filter(other -> chains.stream()
                            .anyMatch(chain -> BoundFit.of(other, chain.description(), axis)
                                    .isPresent()))
                    .map(Bounds::key)
                    .collect(Collectors.joining(" or "));
            throw new BadInputException("the bound " + Bounds.key(bound) + " is for no chain here ("
                    + bound.factory().summary() + "; never with HARQ); leave it out"
                    + (others.isEmpty() ? "" : ", or take " + others));
        }
        return alike.values().stream()
                .map(group -> curve(BoundFit.of(bound, group.get(0), axis).orElseThrow(), group))
                .toList();
    }

    private static Function<List<Double>, Curve> curve(BoundFit fit, List<ChainDescription> chains) {
        fit.refusal().ifPresent(reason -> {
            throw new BadInputException("the bound " + reason + "; leave it out");
        });
        Set<String> provisos = new TreeSet<>();
        chains.forEach(chain -> fit.proviso(chain).ifPresent(provisos::add));
        String label = fit.plugin().factory().title() + " (" + fit.bound().length() + ","
                + fit.link().messageBits() + ")"
                + mark(chains.get(0), fit.bound().ofModulation()) + listed(provisos);
        // One name can stand for two alphabets or two channels, and a user's bound for two revisions.
        boolean labelSaysAll = fit.plugin().bundle().builtIn()
                && fit.link().channel().facts().isEmpty()
                && (fit.link().points() == 0
                        || fit.link().antipodal()
                        || fit.plugin().factory().converse());
        String key = labelSaysAll
                ? ""
                : Integer.toHexString(List.of(
                                fit.link().alphabet(),
                                fit.link().channel().toString(),
                                fit.plugin().bundle().builtIn()
                                        ? ""
                                        : fit.plugin().bundle().sha256())
                        .hashCode());
        return points -> of(fit, label, points).keyed(key);
    }

    private static String listed(Set<String> provisos) {
        return provisos.stream().map(proviso -> ", " + proviso).collect(Collectors.joining());
    }

    /** Returns whether a curve was drawn for the size and the link of a chain, which is one of several. */
    public static boolean speaksOf(
            Bounds installed, Curve curve, ChainDescription chain, Axis axis, List<Series> several) {
        Optional<String> own = curve.k() != chain.k()
                ? Optional.empty()
                : installed.keys().contains(curve.name())
                        ? BoundFit.of(installed.named(curve.name()), chain, axis)
                                .filter(fit -> fit.bound().length() == curve.n())
                                .map(fit -> mark(chain, fit.bound().ofModulation()))
                        : Optional.of(unionMark(chain, axis))
                                .filter(any -> curve.n() == chain.n() && binaryLink(chain));
        return own.filter(mark -> mark.isEmpty()
                        ? several.stream().noneMatch(other -> curve.label().contains(mark(other.chain(), true)))
                        : curve.label().contains(mark))
                .isPresent();
    }

    /** Returns the end of a label: the modulation, if that moves the curve. */
    private static String mark(ChainDescription chain, boolean moves) {
        LinkModel link = FormatTwo.model(chain);
        String name = Spec.parse(chain.resolved().modulator()).name();
        return !moves
                ? ""
                : name.equals("none")
                        ? link.dimensions() == 2 ? COMPLEX : ", no modulator"
                        : ", " + (link.points() <= 4 || Character.isDigit(name.charAt(0)) ? "" : link.points() + "-")
                                + name;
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
                    + " qpsk on awgn, without HARQ or puncturing, and no chain here is; leave it out");
        }
        return curves.values().parallelStream().map(alike -> union(alike, axis)).toList();
    }

    private static boolean binaryLink(ChainDescription chain) {
        LinkModel link = FormatTwo.model(chain);
        boolean binary = link.channel().equals(ChannelLaw.GAUSSIAN)
                ? link.antipodal()
                : List.of(ChannelLaw.ERASURE, ChannelLaw.SYMMETRIC).contains(link.channel());
        return binary && link.sent() == chain.n() && chain.resolved().harq().isEmpty();
    }

    /** A second dimension moves the curve on the axis Es/N0, and on Eb/N0 too if a padding bit takes energy. */
    private static String unionMark(ChainDescription chain, Axis axis) {
        return mark(chain, FormatTwo.model(chain).bitsPerSymbol() == 2 && (axis == Axis.ESN0 || chain.n() % 2 != 0));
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
