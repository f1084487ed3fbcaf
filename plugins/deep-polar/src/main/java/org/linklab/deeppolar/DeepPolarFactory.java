package org.linklab.deeppolar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.Candidates;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.linklab.api.Presets;
import org.linklab.api.Surroundings;
import org.linklab.api.coding.Crc;
import org.linklab.api.text.IndexList;
import org.linklab.api.text.Numbers;
import org.linklab.polar.PolarAdvice;
import org.linklab.polar.PolarParameters;
import org.linklab.polar.RateMatching;
import org.linklab.polar.RateProfile;
import org.osgi.service.component.annotations.Component;

/** Reads the parameters of a deep polar code. */
@Component(service = CodeFactory.class)
public final class DeepPolarFactory implements CodeFactory, Presets, Candidates {
    private static final Parameter<String> LAYERS = Parameter.text(
                    "layers",
                    "N/K of each layer from the channel inwards, as in 128/51+16/13; the Ks include CRC bits; a fraction"
                            + " in place of K takes the inputs of capacity at least 1 minus it (default: chosen from n and k)")
            .optional();
    private static final Parameter<Integer> K = PolarParameters.K.optional();
    private static final Parameter<String> DISTANCE = Parameter.text(
                    "distance",
                    "least row weight in the channel-side layer; 8+2 sets the next layer's too (default: 1)")
            .optional();
    private static final Parameter<String> CRC = PolarParameters.crc("none");
    private static final Parameter<String> LAYER_CRC = Parameter.text(
                    "layer-crc", "a CRC for each layer's own bits, from the channel inwards, as in crc6+(x^3+x+1)")
            .optional();
    private static final Parameter<String> INFO = Parameter.text(
                    "info", "the information sets themselves, as in 5+6+7/0, or a file with a line per layer")
            .optional();
    private static final Parameter<String> CONNECTION = Parameter.text(
                    "connection", "the connection sets themselves, written like info")
            .optional();

    private static final Parameter<Boolean> EXTEND = Parameter.onOff(
                    "extend",
                    "put the inner layers side by side and send their outputs too, for a length e just above n (default: off)")
            .optional();

    private static final Parameter<String> DESIGN = Parameter.choice(
                    "design",
                    "how layers are chosen from n and k; tuned makes fewer errors, and takes design-ebn0 and design-list;"
                            + " long does so for very large lists, and chooses a CRC (default: basic)",
                    "basic",
                    "tuned",
                    "long")
            .optional();
    private static final Parameter<Integer> DESIGN_LIST = Parameter.integer(
                    "design-list",
                    "the list size that design=tuned or long is for (default: 8, or 1024 for long)",
                    1,
                    16384)
            .optional();
    private static final List<String> NOT_WITH_TUNED = List.of(
            "layers",
            "distance",
            "layer-crc",
            "info",
            "connection",
            "extend",
            "profile",
            "profile-as",
            "design-erasure");
    /** A plus sign, but not one inside the brackets of a polynomial. */
    private static final String BETWEEN_LAYERS = "\\+(?![^()]{0,400}\\))";

    @Override
    public String name() {
        return "deep-polar";
    }

    @Override
    public String summary() {
        return "Deep polar code: a polar code fed by layers of smaller transforms";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PolarParameters.withProfileAndMatching(
                LAYERS, DISTANCE, CRC, LAYER_CRC, PolarParameters.N, K, INFO, CONNECTION, EXTEND, DESIGN, DESIGN_LIST);
    }

    @Override
    public List<Preset> presets() {
        return DeepPolarPresets.ALL;
    }

    @Override
    public List<String> candidates(int length, int messageBits, OperatingPoint point) {
        Stream<String> extended = Stream.of("crc6", "crc11", "crc3", "none")
                .map(crc -> "e=" + length + ",k=" + messageBits + ",crc=" + crc + ",extend=on")
                .filter(any -> Integer.bitCount(length) > 1);
        return Stream.of(
                        TunedDesign.candidates(length, messageBits, point),
                        extended,
                        DesignSpace.candidates(length, messageBits, point))
                .flatMap(Function.identity())
                .map(arguments -> name() + ":" + arguments)
                .toList();
    }

    @Override
    public Map<String, String> derivedDefaults(Arguments given) {
        if (isLong(given)) {
            return LongDesign.defaults(given, CRC, DESIGN_LIST);
        }
        if (isTuned(given)) {
            return Map.of(
                    PolarParameters.N.name(),
                    Integer.toString(PolarParameters.length(given)),
                    DESIGN_LIST.name(),
                    Integer.toString(TunedDesign.USUAL_LIST));
        }
        if (given.find(DESIGN_LIST).isPresent()) {
            throw new BadInputException("design-list belongs to design=tuned; add that, or leave it out");
        }
        Map<String, String> defaults = new HashMap<>(Map.of(DISTANCE.name(), "1"));
        Optional<String> layers = given.find(LAYERS);
        if (layers.isPresent()) {
            defaults.putAll(PolarParameters.profileDefaults(
                    given, LayerShape.parse(layers.get()).get(0).length(), "5g"));
            return defaults;
        }
        if (given.find(K).isEmpty()
                || Stream.of(DISTANCE, LAYER_CRC, INFO, CONNECTION)
                        .anyMatch(each -> given.find(each).isPresent())) {
            throw new BadInputException(
                    "it needs layers=, as in layers=128/51+16/13; or n= and k= for a default design,"
                            + " which takes no distance, layer-crc, info or connection");
        }
        if (given.find(EXTEND).orElse(false)) {
            int sent = given.get(PolarParameters.E);
            int length = Integer.highestOneBit(sent);
            int dataBits = given.get(K) + Crc.parse(given.get(CRC)).bits();
            defaults.putAll(PolarParameters.profileDefaults(given, length, "5g"));
            RateProfile profile = length <= 1024
                    ? RateProfile.nr()
                    : RateProfile.designedFor(new OperatingPoint(Axis.EBN0, 2, (double) given.get(K) / sent));
            defaults.put(LAYERS.name(), ExtendedDesign.layers(sent, dataBits, profile));
            return defaults;
        }
        DefaultDesign design = DefaultDesign.of(given, Crc.parse(given.get(CRC)));
        defaults.putAll(PolarParameters.profileDefaults(given, PolarParameters.length(given), "5g"));
        defaults.put(LAYERS.name(), design.layers());
        defaults.put(DISTANCE.name(), Integer.toString(design.distance()));

        return defaults;
    }

    @Override
    public void review(Arguments arguments, Surroundings chain) {
        PolarAdvice.review(arguments, chain);
    }

    @Override
    public Code create(Arguments arguments) {
        Code code = isTuned(arguments) ? tuned(arguments) : layered(arguments);
        return arguments.isWritten(LAYERS)
                ? code
                : PolarAdvice.checkLength(arguments, code, code.checkBits() > 0 || !isTuned(arguments));
    }

    private static Code layered(Arguments arguments) {
        List<LayerShape> shapes = LayerShape.parse(arguments.get(LAYERS));
        int count = shapes.size();
        int length = shapes.get(0).length();
        Crc crc = Crc.parse(arguments.get(CRC), arguments::warn);
        List<Integer> distances =
                perLayer(arguments, DISTANCE, count, "1", text -> (int) Numbers.whole(text, 1, length));
        List<Crc> crcs = perLayer(arguments, LAYER_CRC, count, "none", text -> Crc.parse(text, arguments::warn));
        int checkBits = crc.bits() + crcs.stream().mapToInt(Crc::bits).sum();

        // With a threshold, K is known only once the sets are, so nothing before may depend on it.
        boolean sized = shapes.stream().noneMatch(LayerShape::byThreshold);
        int k = sized ? (int) shapes.stream().mapToDouble(LayerShape::size).sum() - checkBits : 1;
        requireMessage(k, checkBits);
        if (!sized) {
            PolarParameters.requireRateFree(arguments, "a threshold in layers");
        }
        if (arguments.find(EXTEND).orElse(false)) {
            return extended(arguments, shapes, crc, k);
        }
        RateMatching matching = PolarParameters.matching(arguments, length, k, checkBits);
        Construction construction =
                new Construction(PolarParameters.profile(arguments, length, (double) k / matching.sent()), matching);
        List<String> information = sets(arguments, INFO, count);
        List<String> connection = sets(arguments, CONNECTION, count);
        List<Layer> layers = new ArrayList<>();
        for (int l = 0; l < count; l++) {
            LayerShape shape = shapes.get(l);
            int inner = l + 1 < count ? shapes.get(l + 1).length() : 0;
            try {
                layers.add(construction.layer(
                        l,
                        shape,
                        inner,
                        distances.get(l),
                        crcs.get(l),
                        set(information, l, shape),
                        set(connection, l, shape)));
            } catch (BadInputException e) {
                throw e.at("layer " + (l + 1));
            }
        }
        int messageBits = layers.stream().mapToInt(Layer::payload).sum() - crc.bits();
        requireMessage(messageBits, checkBits);
        requireAgreement(arguments, PolarParameters.N, length);
        requireAgreement(arguments, K, messageBits);
        return DeepPolarCode.of(List.copyOf(layers), crc, matching);
    }

    private static boolean isTuned(Arguments arguments) {
        return isLong(arguments) || arguments.find(DESIGN).equals(Optional.of("tuned"));
    }

    private static boolean isLong(Arguments arguments) {
        return arguments.find(DESIGN).equals(Optional.of("long"));
    }

    private static Code tuned(Arguments arguments) {
        NOT_WITH_TUNED.stream()
                .filter(arguments.resolved().values()::containsKey)
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException("design=" + arguments.get(DESIGN)
                            + " chooses the layers and their sets itself; leave out " + name);
                });
        int k = arguments.get(K);
        Crc crc = Crc.parse(arguments.get(CRC), arguments::warn);
        RateMatching matching = PolarParameters.matching(arguments, PolarParameters.length(arguments), k, crc.bits());
        Optional<Double> esN0 = PolarParameters.designPoint(arguments, (double) k / matching.sent())
                .map(OperatingPoint::esN0);
        List<Layer> layers = TunedDesign.layers(matching, k, crc.bits(), arguments.get(DESIGN_LIST), esN0);
        return isLong(arguments)
                ? DeepPolarCode.of(layers, crc, matching, LongDesign.decoder(matching.length()))
                : DeepPolarCode.of(layers, crc, matching);
    }

    private static Code extended(Arguments arguments, List<LayerShape> shapes, Crc crc, int k) {
        if (shapes.size() < 2
                || shapes.stream().anyMatch(LayerShape::byThreshold)
                || !arguments.get(DISTANCE).equals("1")
                || Stream.of("layer-crc", "info", "connection", "matching")
                        .anyMatch(arguments.resolved().values()::containsKey)) {
            throw new BadInputException("extend=on needs two layers or more with whole Ks, and takes no distance,"
                    + " layer-crc, info, connection or matching; leave those out");
        }
        int sent = shapes.stream().mapToInt(LayerShape::length).sum();
        requireAgreement(arguments, PolarParameters.N, shapes.get(0).length());
        requireAgreement(arguments, PolarParameters.E, sent);
        requireAgreement(arguments, K, k);
        return ExtendedCode.of(
                shapes, crc, PolarParameters.profile(arguments, shapes.get(0).length(), (double) k / sent));
    }

    private static void requireMessage(int messageBits, int checkBits) {
        if (messageBits < 1) {
            throw new BadInputException("the layers carry " + (messageBits + checkBits) + " bits, which beside "
                    + checkBits + " CRC bits leaves no message; raise a layer's K");
        }
    }

    private static void requireAgreement(Arguments arguments, Parameter<Integer> parameter, int actual) {
        int given = arguments.find(parameter).orElse(actual);
        if (given != actual) {
            throw new BadInputException(parameter.name() + " is " + given + ", but the layers make it " + actual
                    + "; leave out one of them");
        }
    }

    private static <T> List<T> perLayer(
            Arguments arguments, Parameter<String> parameter, int layers, String fallback, Function<String, T> parser) {
        List<String> values = new ArrayList<>(
                List.of(arguments.find(parameter).orElse(fallback).split(BETWEEN_LAYERS, layers + 1)));
        requireAtMost(parameter, values.size(), layers);
        values.addAll(Collections.nCopies(layers - values.size(), fallback));
        try {
            return values.stream().map(parser).toList();
        } catch (BadInputException e) {
            throw e.at(parameter.name());
        }
    }

    private static List<String> sets(Arguments arguments, Parameter<String> parameter, int layers) {
        List<String> sets = new ArrayList<>();
        arguments.find(parameter).ifPresent(text -> {
            if (IndexList.isList(text.replace('/', ' '))) {
                sets.addAll(List.of(text.split("/", layers + 1)));
            } else {
                arguments.read(text).lines().forEach(line -> {
                    sets.add(line.text());
                    requireAtMost(parameter, sets.size(), layers);
                });
            }
        });
        requireAtMost(parameter, sets.size(), layers);
        return sets;
    }

    private static void requireAtMost(Parameter<String> parameter, int entries, int layers) {
        if (entries > layers) {
            throw new BadInputException(
                    parameter.name() + " has more entries than the " + layers + " layers; give one per layer");
        }
    }

    private static Optional<int[]> set(List<String> sets, int layer, LayerShape shape) {
        return layer < sets.size() && !sets.get(layer).isBlank()
                ? Optional.of(IndexList.parse(sets.get(layer), shape.length()))
                : Optional.empty();
    }
}
