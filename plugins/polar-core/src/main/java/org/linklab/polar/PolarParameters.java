package org.linklab.polar;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.OperatingPoint;
import org.linklab.api.Parameter;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;
import org.linklab.api.text.TextFile;

/** The parameters that polar-like families share: lengths, rate matching and the rate profile. */
public final class PolarParameters {
    /** The length of the transform. */
    public static final Parameter<Integer> N = Parameter.integer(
                    "n",
                    "length of the polar transform, a power of two (default: the least that holds e)",
                    2,
                    PolarTransform.MAX_LENGTH)
            .optional();

    /** The number of message bits. */
    public static final Parameter<Integer> K =
            Parameter.integer("k", "message bits, not counting a CRC", 1, PolarTransform.MAX_LENGTH);

    /** The number of bits sent. */
    public static final Parameter<Integer> E = Parameter.integer(
                    "e", "bits sent, for a length that is no power of two", 1, 2 * PolarTransform.MAX_LENGTH)
            .optional();

    /** The information set, in place of a profile. */
    public static final Parameter<String> INFO = Parameter.text(
                    "info",
                    "the information set itself, CRC included: indices joined by +, a mask of bits or in hex, or a file")
            .optional();

    /** The frozen set, in place of a profile. */
    public static final Parameter<String> FROZEN =
            Parameter.text("frozen", "the frozen set itself, written like info").optional();

    static final Parameter<String> MATCHING = Parameter.choice(
                    "matching", "how e is reached (default: as 5G chooses)", "puncture", "shorten", "repeat")
            .optional();
    static final Parameter<String> PROFILE = Parameter.text(
                    "profile",
                    "order of the inputs: 5g, bec, ga, pw, rm, or a file of indices or of reliabilities (default: 5g, but rm"
                            + " for PAC codes, and ga past n=1024)")
            .optional();
    private static final Parameter<String> PROFILE_AS = Parameter.choice(
                    "profile-as",
                    "what the profile's file holds: indices in order, or a value for each input (default: best-first for a"
                            + " plain list from 0, and otherwise what fits)",
                    OrderFile.Reading.words().toArray(String[]::new))
            .optional();
    static final Parameter<Double> ERASURE = Parameter.number(
                    "design-erasure", "erasure probability for profile=bec (default: 0.5)", 1e-6, 1 - 1e-6)
            .optional();
    static final Parameter<Double> EBN0 = Parameter.number(
                    "design-ebn0", "Eb/N0 in dB for profile=ga, fixed for the whole curve (default: 2)", -30, 30)
            .optional();
    static final Parameter<Double> ESN0 = Parameter.number(
                    "design-esn0", "Es/N0 in dB for profile=ga, in place of design-ebn0", -50, 30)
            .optional();
    private static final List<String> PROFILES = List.of("5g", "bec", "ga", "pw", "rm");
    private static final double DEFAULT_EBN0 = 2;

    private PolarParameters() {}

    /** Returns a family's own parameters, followed by those of the profile and of rate matching. */
    public static List<Parameter<?>> withProfileAndMatching(Parameter<?>... own) {
        return Stream.concat(Arrays.stream(own), Stream.of(PROFILE, PROFILE_AS, ERASURE, EBN0, ESN0, E, MATCHING))
                .toList();
    }

    /** Returns a CRC parameter with the given default. */
    public static Parameter<String> crc(String fallback) {
        return Parameter.text(
                        "crc",
                        "none, a name such as crc6, crc8, crc11, crc16, crc24c or crc32, x^6+x^5+1, 0x61, 0x21/6 or koopman:0x30")
                .withDefault(fallback);
    }

    /** Returns the length of the transform, from n or else from e. */
    public static int length(Arguments arguments) {
        int length = arguments
                .find(N)
                .or(() -> arguments.find(E).map(e -> Math.min(PolarTransform.lengthFor(e), PolarTransform.MAX_LENGTH)))
                .orElseGet(() -> arguments.get(N));
        if (Integer.bitCount(length) != 1) {
            throw new BadInputException("n is " + length + ", but must be a power of two; to send " + length
                    + " bits, write e=" + length + " in its place");
        }
        return length;
    }

    /** Returns the profile's defaults for {@link org.linklab.api.Factory#derivedDefaults}, given the family's usual profile. */
    public static Map<String, String> profileDefaults(Arguments given, int length, String usualProfile) {
        String fallback = usualProfile.equals("5g") && length > NrSequence.MAX_LENGTH ? "ga" : usualProfile;
        String profile = Names.normalise(given.find(PROFILE).orElse(fallback));
        Map<String, String> defaults = new HashMap<>(Map.of(PROFILE.name(), fallback));
        if (profile.equals("bec")) {
            defaults.put(ERASURE.name(), "0.5");
        } else if (profile.equals("ga") && given.find(ESN0).isEmpty()) {
            defaults.put(EBN0.name(), Numbers.format(DEFAULT_EBN0));
        }
        return defaults;
    }

    /** Returns the defaults of a family that has {@link #N}, and whose {@code info} takes the place of a profile. */
    public static Map<String, String> lengthAndProfileDefaults(
            Arguments given, Parameter<String> info, String usualProfile) {
        int length = length(given);
        Map<String, String> defaults = new HashMap<>(Map.of(N.name(), Integer.toString(length)));
        if (!givesSet(given, info)) {
            defaults.putAll(profileDefaults(given, length, usualProfile));
        }
        return defaults;
    }

    /** Writes the arguments n, k and, if the length is no power of two, e, as in {@code n=128,k=50,e=100}. */
    public static String sizeArguments(int length, int messageBits) {
        int n = PolarTransform.lengthFor(length);
        return "n=" + n + ",k=" + messageBits + (n == length ? "" : ",e=" + length);
    }

    /** Returns the profiles that a code search should try near a point, each as text to append to a code. */
    public static List<String> profilesToTry(int length, OperatingPoint point) {
        Stream<String> designed = point.axis().decibels()
                ? IntStream.of(0, 2, 4)
                        .mapToObj(above -> ",profile=ga,design-" + point.axis().key() + "="
                                + Numbers.format(point.value() + above))
                : Stream.of(",profile=bec,design-erasure=" + Numbers.format(point.value()));
        return Stream.concat(length <= NrSequence.MAX_LENGTH ? Stream.of(",profile=5g") : Stream.empty(), designed)
                .toList();
    }

    /** Returns the rate matching that the arguments ask for, once it is clear that the data fit. */
    public static RateMatching matching(Arguments arguments, int length, int messageBits, int checkBits) {
        int sent = arguments.find(E).orElse(length);
        int data = messageBits + checkBits;
        if (data > Math.min(length, sent)) {
            throw new BadInputException("k=" + messageBits
                    + (checkBits == 0 ? " is" : " and " + checkBits + " CRC bits are") + " more than "
                    + (sent < length ? "e=" + sent : "n=" + length) + "; lower k or lengthen the code");
        }
        if (sent == length && arguments.find(MATCHING).isEmpty()) {
            return RateMatching.none(length);
        }
        RateMatching.Mode mode = arguments
                .find(MATCHING)
                .map(name -> RateMatching.Mode.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElse(RateMatching.Mode.of(length, sent, data));
        return RateMatching.nr(length, sent, mode).inNaturalOrder();
    }

    /** Returns the rate profile that the arguments ask for. The rate turns a design Eb/N0 into an Es/N0. */
    public static RateProfile profile(Arguments arguments, int length, double rate) {
        String text = arguments.get(PROFILE);
        String name = Names.normalise(text);
        requireOnlyFor(arguments, ERASURE, "bec", name);
        requireOnlyFor(arguments, EBN0, "ga", name);
        requireOnlyFor(arguments, ESN0, "ga", name);

        if (arguments.find(PROFILE_AS).isPresent() && PROFILES.contains(name)) {
            throw new BadInputException("profile-as is for a file, and not for profile=" + name + "; leave it out");
        }
        return switch (name) {
            case "5g" -> RateProfile.nr();
            case "bec" -> RateProfile.designedFor(new OperatingPoint(Axis.ERASURE, arguments.get(ERASURE), rate));
            case "ga" ->
                RateProfile.designedFor(designPoint(arguments, rate)
                        .orElseGet(() -> new OperatingPoint(Axis.EBN0, arguments.get(EBN0), rate)));
            case "pw" -> RateProfile.fixed(InputOrder.byPolarisationWeight(length), name);
            case "rm" ->
                RateProfile.byRowWeight(
                        length <= NrSequence.MAX_LENGTH
                                ? RateProfile.nr()
                                : RateProfile.designedFor(new OperatingPoint(Axis.EBN0, DEFAULT_EBN0, rate)));
            default ->
                RateProfile.fixed(
                        OrderFile.read(
                                open(arguments, text),
                                length,
                                arguments.find(PROFILE_AS).map(OrderFile.Reading::of),
                                arguments::warn),
                        text);
        };
    }

    /** Returns the point that {@code design-ebn0} or {@code design-esn0} gives, if either does. */
    public static Optional<OperatingPoint> designPoint(Arguments arguments, double rate) {
        if (arguments.find(EBN0).isPresent() && arguments.find(ESN0).isPresent()) {
            throw new BadInputException("both design-ebn0 and design-esn0 are given; keep one");
        }
        return arguments
                .find(ESN0)
                .map(value -> new OperatingPoint(Axis.ESN0, value, rate))
                .or(() -> arguments.find(EBN0).map(value -> new OperatingPoint(Axis.EBN0, value, rate)));
    }

    private static TextFile open(Arguments arguments, String name) {
        try {
            return arguments.read(name);
        } catch (BadInputException e) {
            throw name.contains(".")
                    ? e
                    : new BadInputException(
                            Names.unknown("profile", name, PROFILES).getMessage() + ", or a file", e);
        }
    }

    private static void requireOnlyFor(Arguments arguments, Parameter<Double> parameter, String owner, String profile) {
        if (arguments.find(parameter).isPresent() && !profile.equals(owner)) {
            throw new BadInputException(parameter.name() + " has no effect on profile=" + Names.brief(profile)
                    + "; add profile=" + owner + ", or leave it out");
        }
    }

    /** Returns whether {@code info} or {@link #FROZEN} takes the place of a profile. */
    public static boolean givesSet(Arguments arguments, Parameter<String> info) {
        return arguments.find(info).isPresent() || arguments.find(FROZEN).isPresent();
    }

    /** Returns the information set: the one that {@code info} or {@link #FROZEN} gives, or else the profile's best inputs. */
    public static int[] informationSet(
            Arguments arguments, Parameter<String> info, RateMatching matching, int messageBits, int checkBits) {
        if (!givesSet(arguments, info)) {
            return profile(arguments, matching.length(), (double) messageBits / matching.sent())
                    .best(messageBits + checkBits, matching);
        }
        boolean frozen = arguments.find(info).isEmpty();
        if (!frozen && arguments.find(FROZEN).isPresent()) {
            throw new BadInputException("both info and frozen are given; keep one");
        }
        if (Stream.of(PROFILE, PROFILE_AS, ERASURE, EBN0, ESN0)
                .anyMatch(each -> arguments.find(each).isPresent())) {
            throw new BadInputException("both " + (frozen ? "frozen" : "info") + " and a profile are given; keep one");
        }
        int[] set = new GivenSet(arguments, frozen, matching)
                .information(arguments.get(frozen ? FROZEN : info), messageBits, checkBits);
        requireUsable(set, matching);
        return set;
    }

    /** Checks that no argument needs the code's rate, for a code whose K is not known in advance because of {@code cause}. */
    public static void requireRateFree(Arguments arguments, String cause) {
        if (arguments.find(EBN0).isPresent()) {
            throw new BadInputException(
                    cause + " leaves the rate open, so an Eb/N0 means nothing yet; give design-esn0");
        }
        if (arguments.find(E).isPresent() && arguments.find(MATCHING).isEmpty()) {
            throw new BadInputException(cause + " leaves the rate open, so say how to reach e with matching=");
        }
    }

    /** Checks that rate matching leaves the given inputs usable. */
    public static void requireUsable(int[] inputs, RateMatching matching) {
        Arrays.stream(inputs).filter(matching::barred).findFirst().ifPresent(input -> {
            throw new BadInputException(
                    "input " + input + " is lost in rate matching to e=" + matching.sent() + "; choose another");
        });
    }
}
