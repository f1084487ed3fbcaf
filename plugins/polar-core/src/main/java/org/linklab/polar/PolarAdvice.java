package org.linklab.polar;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.linklab.api.Arguments;
import org.linklab.api.Axis;
import org.linklab.api.Code;
import org.linklab.api.Surroundings;
import org.linklab.api.text.Names;

/**
 * Warns of the defaults of {@link PolarParameters} where they make a good code look bad. The limits are where
 * simulations show a loss; {@code DefaultsIT} holds a case of each.
 */
public final class PolarAdvice {
    private static final int USUAL_PATHS = 8;

    /** By {@link ErasureWalk}. Fewer paths than usual are the user's own choice, and lose on any RM profile. */
    private static final double MOST_LOSS_DB = 0.35;

    private static final double MOST_LOSS_WITH_FEW_PATHS_DB = 2;

    /** A loss under SC that shows an input with next to no capacity, which a list does not make up for. */
    private static final double COLLAPSE_DB = 3.2;

    private PolarAdvice() {}

    /** Returns a code whose length came from {@link PolarParameters#length}, after warning if half of it is better. */
    public static Code checkLength(Arguments arguments, Code code) {
        return checkLength(arguments, code, code.checkBits() > 0);
    }

    /**
     * Does the same for a family that knows whether a code gains by 5G's choice, as one with a CRC does. In others, the
     * greater distance of the longer transform often makes up for its weaker inputs, so {@link ErasureWalk} decides.
     */
    public static Code checkLength(Arguments arguments, Code code, boolean gains) {
        PolarStructure structure = code.view(PolarStructure.class).orElseThrow();
        if (arguments.isWritten(PolarParameters.N)
                || arguments.isWritten(PolarParameters.MATCHING)
                || PolarParameters.givesSet(arguments, PolarParameters.INFO)
                || !nrRepeats(structure)) {
            return code;
        }
        int n = structure.matching().length();
        boolean rm = hasProfile(arguments, "rm");
        boolean open = !rm || !arguments.isWritten(PolarParameters.PROFILE);
        if ((gains && open) || repeatingGains(arguments, structure)) {
            arguments.warn("e=" + code.length() + " was taken from n=" + n + ", of which nearly half is not sent; 5G"
                    + " repeats a few bits of the shorter code, which makes fewer errors; write n=" + n / 2
                    + (rm && open && gains ? ",profile=" + byReliability(n / 2) : "") + " (n=" + n
                    + " keeps this code)");
        }
        return code;
    }

    /** TS 38.212, 5.3.1, repeats up to an eighth of the bits below rate 9/16. At the edges of that, it gains nothing. */
    private static boolean nrRepeats(PolarStructure code) {
        int half = code.matching().length() / 2;
        double rate = (double) dataBits(code) / code.sent();
        double repeated = (double) code.sent() / half - 1;
        return half >= 32 && rate >= 0.15 && rate < 9.0 / 16 && repeated <= Math.min(1.0 / 8, 0.16 * (1 - rate));
    }

    private static boolean repeatingGains(Arguments arguments, PolarStructure code) {
        RateMatching shorter = RateMatching.nr(code.matching().length() / 2, code.sent(), RateMatching.Mode.REPEAT);
        int[] free = PolarParameters.informationSet(
                arguments,
                PolarParameters.INFO,
                shorter,
                code.messageBits(),
                code.check().bits());
        int[] own = PolarParameters.informationSet(
                arguments,
                PolarParameters.INFO,
                code.matching(),
                code.messageBits(),
                code.check().bits());
        IntToDoubleFunction gain =
                paths -> new ErasureWalk(code.matching(), code.check().bits(), paths).neededDb(own)
                        - new ErasureWalk(shorter, code.check().bits(), paths).neededDb(free);
        return gain.applyAsDouble(USUAL_PATHS) > MOST_LOSS_DB || gain.applyAsDouble(1) > COLLAPSE_DB;
    }

    private static String byReliability(int length) {
        return length <= NrSequence.MAX_LENGTH ? "5g" : "ga";
    }

    /** Warns of a profile or an order of the bits that does not suit a chain. Call it from a code factory's review. */
    public static void review(Arguments arguments, Surroundings chain) {
        chain.code().view(PolarStructure.class).ifPresent(code -> {
            paths(chain).ifPresent(paths -> rowWeights(arguments, code, paths).ifPresent(arguments::warn));
            designPoint(arguments, code, chain.axes().contains(Axis.ERASURE)).ifPresent(arguments::warn);
            bitOrder(arguments, code, chain).ifPresent(arguments::warn);
        });
    }

    /** Returns the paths that a chain's decoder keeps, if it is one that keeps only some. */
    public static OptionalInt paths(Surroundings chain) {
        return chain.decoder().factory() instanceof TreeDecoding tree
                ? OptionalInt.of(tree.paths(chain.decoder().arguments()))
                : OptionalInt.empty();
    }

    private static Optional<String> rowWeights(Arguments arguments, PolarStructure code, int paths) {
        if (arguments.isWritten(PolarParameters.PROFILE) || !hasProfile(arguments, "rm")) {
            return Optional.empty();
        }
        ErasureWalk walk = new ErasureWalk(code.matching(), code.check().bits(), paths);
        boolean standard = code.matching().length() <= NrSequence.MAX_LENGTH;
        double needed = walk.neededDb(code.constraints().freeInputs());
        double other = standard
                ? walk.neededDb(RateProfile.nr().best(dataBits(code), code.matching()))
                : walk.neededByBestDb(dataBits(code), needed);
        return needed - other > (paths < USUAL_PATHS ? MOST_LOSS_WITH_FEW_PATHS_DB : MOST_LOSS_DB)
                ? Optional.of("the default profile, rm, puts data on inputs that are too unreliable for this decoder;"
                        + " write profile=" + byReliability(code.matching().length()) + " (profile=rm keeps this code)")
                : Optional.empty();
    }

    /** The default design points suit rate 1/2. The longer a code, the more its order depends on the point. */
    private static Optional<String> designPoint(Arguments arguments, PolarStructure code, boolean erases) {
        double rate = (double) code.messageBits() / code.sent();
        int length = code.matching().length();
        String fault = " was taken as the design point, which is far from where a code of this rate works; write ";
        if (hasProfile(arguments, "ga")
                && !arguments.isWritten(PolarParameters.EBN0)
                && !arguments.isWritten(PolarParameters.ESN0)
                && length >= 8192
                && rate >= 0.8
                && rate < 0.98) {
            // About 1 dB above the Shannon limit.
            return Optional.of(
                    "design-ebn0=2" + fault + "design-ebn0=" + (rate < 0.87 ? 3.5 : rate < 0.93 ? 4.5 : 5.5));
        }
        if (hasProfile(arguments, "bec")
                && !arguments.isWritten(PolarParameters.ERASURE)
                && length >= 1024
                && (erases ? Math.abs(rate - 0.5) >= 0.3 : rate <= 0.1)) {
            return Optional.of("design-erasure=0.5" + fault
                    + String.format(
                            Locale.ROOT, "design-erasure=%.3f", Math.max(0.001, (1 - rate) * (0.95 - 0.35 * rate))));
        }
        return Optional.empty();
    }

    /** Profiles assume bits of equal quality. In natural order, the weak bits fall in whole branches of the tree. */
    private static Optional<String> bitOrder(Arguments arguments, PolarStructure code, Surroundings chain) {
        int sent = code.sent();
        double rate = (double) code.messageBits() / sent;
        int perSymbol = chain.bitsPerSymbol().orElse(1);
        int perGain = chain.bitsPerGain().orElse(1);
        // A set of the user's own may be made for this very link.
        if (chain.reordered() || sent < 64 || PolarParameters.givesSet(arguments, PolarParameters.INFO)) {
            return Optional.empty();
        }
        String fix = "; add the stage interleaver";
        if (perGain >= 16 && (16 * perGain >= sent || rate >= 0.5)) {
            return Optional.of("the bits are sent in their natural order, so one fade takes " + perGain
                    + " neighbours, which the code corrects poorly" + fix);
        }
        boolean aligned = perSymbol == 8 || (perSymbol == 4 && sent >= 128 && rate <= 0.55);
        return aligned && !hasProfile(arguments, "rm")
                ? Optional.of("the bits are sent in their natural order, so the weak bits of every symbol fall in the"
                        + " same branches of the decoder's tree" + fix)
                : Optional.empty();
    }

    private static int dataBits(PolarStructure code) {
        return code.messageBits() + code.check().bits();
    }

    private static boolean hasProfile(Arguments arguments, String name) {
        return arguments
                .find(PolarParameters.PROFILE)
                .map(Names::normalise)
                .filter(name::equals)
                .isPresent();
    }
}
