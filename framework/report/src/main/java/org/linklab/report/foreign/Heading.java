package org.linklab.report.foreign;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linklab.api.Axis;
import org.linklab.api.text.Names;

/** What the heading of a column says that it holds. */
enum Heading {
    EBN0("(snr)?eb(over)?n[0o](db|indb)?"),
    ESN0("(snr)?es(over)?n[0o](db|indb)?"),
    ERASURE("erasure(prob|probability|rate)?|epsilon|eps"),
    CROSSOVER("crossover(prob|probability)?"),
    /** An operating point of a kind that the heading does not tell. AFF3CT's EP is an erasure or a crossover. */
    VAGUE("snr(db|indb)?|ep"),
    /** The x of a digitiser. */
    X("x"),
    X_NAME("xname"),
    BLER("bler|fer|wer|per|cer|y|(block|frame|word|codeword|packet)error(rate|probability|ratio)(bler|fer|wer|per)?"),
    BER("ber|biterror(rate|probability|ratio)(ber)?"),
    FRAMES("fra|(n|num|numberof|total)?(frames|blocks|trials)"),
    BLOCK_ERRORS("fe|(n|num|numberof)?(block|frame|word)errors"),
    /** Of blocks, unless something speaks against it. */
    ERRORS("errors"),
    LABEL("label|name|curve|series|legend"),
    /** What else is measured or noted at a point. It is no curve, and names none. */
    ASIDE(
            "be|ser|symbolerrorrate|(num)?biterrors|numbits|(run|elapsed)?time(s|ms|sec)?|seconds|etrt|simthr|thr|(et|rt|elapsed|remaining)(hhmmss)?|throughput(mbps|mbs)?"
                    + "|status|stopreason|notes?|comments?|(mean|avg|average)(iter|iters|iterations|work|time|listsize)"
                    + "|(bler|fer|ci)(low|high|lo|hi|lower|upper)|undetected(fer|bler|errors)?"),
    OTHER("(?!)");

    private static final Pattern UNIT =
            Pattern.compile("(?i)dB|%|[(\\[/]\\h?(dB|%|-|s|ms|Mb/s|Mbps|linear|lin)\\h?[)\\]]?");
    private static final Pattern FACTOR = Pattern.compile(
            "(?i)[(\\[/*\u00d7]\\h?[x*\u00d7]?\\h?(1e-?\\d|10\\h?(\\^|\\*\\*|[-\u207b])|1000?\\b)|\\bx\\h?1[e0]|\u2030|\\bppm\\b|\\blog");
    private static final Pattern SETTING = Pattern.compile(
            "[lnkemr]|list(size)?|decoder|code|(code)?rate|crc|scheme|algorithm|method|family"
                    + "|modulation|channel|order|config(uration)?|setting|type|source|(block)?length|construction|profile");
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\d/]+");

    private final Pattern pattern;

    Heading(String regex) {
        pattern = Pattern.compile(regex);
    }

    static Heading of(String text) {
        String letters = letters(text);
        return Arrays.stream(values())
                .filter(heading -> heading.pattern.matcher(letters).matches())
                .findFirst()
                .orElse(OTHER);
    }

    /** Returns whether a heading such as "BER, list 8" has this quantity among its words. */
    boolean mentionedIn(String text) {
        List<String> words = NOT_A_WORD.splitAsStream(Names.brief(text)).toList();
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + 3); to++) {
                String phrase = letters(String.join("", words.subList(from, to)));
                // A digit may follow directly, as in BER8. In a sentence, "per" is no packet error rate.
                if (phrase.length() > 1
                        && !words.get(from).equals("per")
                        && (pattern.matcher(phrase).matches()
                                || pattern.matcher(phrase.replaceFirst("\\d+$", ""))
                                        .matches())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns whether a line mentions an operating point or an error rate. */
    static boolean namesAQuantity(String line) {
        return Stream.of(EBN0, ESN0, ERASURE, CROSSOVER, VAGUE, BLER, BER).anyMatch(each -> each.mentionedIn(line));
    }

    /** Returns the operating point that a line mentions, which is vague if it mentions several. */
    static Optional<String> axisIn(String line) {
        List<Heading> axes = Stream.of(EBN0, ESN0, ERASURE, CROSSOVER)
                .filter(each -> each.mentionedIn(line))
                .toList();
        if (axes.size() == 1) {
            return Optional.of(axes.get(0).name());
        }
        return axes.isEmpty() && !VAGUE.mentionedIn(line) ? Optional.empty() : Optional.of("SNR");
    }

    /** Returns whether several words are one heading. "Frame error rate FER" is two, as only brackets make it one. */
    static boolean isPhrase(String words) {
        return of(words) != OTHER && !words.matches("(?i)snr e.*|.* (ber|bler|fer|wer|per)");
    }

    static boolean isUnit(String word) {
        return UNIT.matcher(word).matches();
    }

    /** Returns whether a heading says that its values are multiplied, or are logarithms. */
    static boolean hasFactor(String text) {
        return FACTOR.matcher(text).find();
    }

    /** Returns whether a heading is a usual word for what tells one curve from another. */
    static boolean isSetting(String text) {
        return SETTING.matcher(letters(text)).matches();
    }

    private static String letters(String text) {
        return Normalizer.normalize(Names.brief(text), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
    }

    Optional<Axis> axis() {
        return Arrays.stream(Axis.values())
                .filter(axis -> axis.name().equals(name()))
                .findFirst();
    }

    boolean isX() {
        return this == VAGUE || this == X || axis().isPresent();
    }
}
