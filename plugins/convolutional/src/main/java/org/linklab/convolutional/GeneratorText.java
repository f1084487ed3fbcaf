package org.linklab.convolutional;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.BadInputException;
import org.linklab.api.text.Names;

/** Reads generators and a feedback, and warns where the same text usually means another code. */
final class GeneratorText {
    private static final int MAX_COUNT = 8;
    private static final Pattern POLYNOMIAL = Pattern.compile("(?:0o)?([0-7]{1,9})|0b([01]{1,27})|0x([0-9a-f]{1,7})");
    private static final Pattern RATIO = Pattern.compile("(\\w++) *+/ *+(\\w++)");
    private static final Pattern POLY2TRELLIS =
            Pattern.compile("poly2trellis\\( *+\\d++ *+, *+\\[([\\d ,]++)] *+(?:, *+(\\d++) *+)?\\)");

    private GeneratorText() {}

    static Generators read(String text, Optional<String> feedback, Consumer<String> warnings) {
        List<String> entries = entries(text);
        Optional<String> asRatios = asRatios(text, entries);
        if (asRatios.isPresent() && (feedback.isPresent() || !text.matches("[0-7+/]+"))) {
            throw new BadInputException("generators=" + Names.brief(text) + " has fractions; " + asRatios.get());
        }
        Optional<String> asBits = asBits(entries, feedback);
        Generators generators;
        try {
            generators = Generators.of(
                    entries.stream()
                            .map(entry -> polynomial("generators", entry))
                            .toList(),
                    feedback.map(GeneratorText::feedback).orElse(0));
        } catch (BadInputException e) {
            throw asBits.map(advice -> new BadInputException(e.getMessage() + "; " + advice, e))
                    .orElse(e);
        }
        String understood = "generators=" + text + " was read as ";
        asRatios.map(advice -> understood + entries.size() + " feedforward generators; " + advice
                        + ", and to keep this code write generators=" + generators)
                .or(() -> asBits.map(advice -> understood + "octal, with memory " + generators.memory() + "; " + advice
                        + ", and to keep this code put 0o before each"))
                .or(() -> doubt(generators))
                .ifPresent(warnings);
        return generators;
    }

    private static List<String> entries(String text) {
        Matcher call = POLY2TRELLIS.matcher(Names.normalise(text));
        if (call.matches()) {
            throw new BadInputException("give the generators without poly2trellis; write generators="
                    + call.group(1).strip().replaceAll("[ ,]+", "+")
                    + (call.group(2) == null ? "" : ",feedback=" + call.group(2)));
        }
        List<List<String>> rows = TypedMatrix.rows(text);
        if (rows.size() > 1) {
            throw new BadInputException("generators=" + Names.brief(text) + " has " + rows.size() + " rows, but the"
                    + " encoder has one input; give one row, as in 133+171, and reach a higher rate with puncture=");
        }
        if (rows.isEmpty() || rows.get(0).size() < 2 || rows.get(0).size() > MAX_COUNT) {
            throw new BadInputException("generators=" + Names.brief(text) + " is not 2 to " + MAX_COUNT
                    + " octal numbers; write them as in 133+171");
        }
        return rows.get(0);
    }

    private static int feedback(String text) {
        List<String> entries =
                TypedMatrix.rows(text).stream().flatMap(List::stream).toList();
        int feedback = entries.size() == 1 ? polynomial("feedback", entries.get(0)) : 0;
        if (feedback == 0) {
            throw new BadInputException("feedback=" + Names.brief(text) + " is not one octal number above 0; write it"
                    + " as in generators=13+15,feedback=13, or leave it out for a feedforward code");
        }
        return feedback;
    }

    private static int polynomial(String parameter, String entry) {
        Matcher digits = POLYNOMIAL.matcher(entry);
        if (!digits.matches()) {
            throw new BadInputException(
                    "'" + Names.brief(entry) + "' in " + parameter + " is not an octal number; write"
                            + " octal numbers as in 133+171, with the digits 0 to 7, or bits as in 0b101+0b111");
        }
        if (digits.group(1) != null) {
            return Integer.parseInt(digits.group(1), 8);
        }
        return digits.group(2) != null ? Integer.parseInt(digits.group(2), 2) : Integer.parseInt(digits.group(3), 16);
    }

    /** Octal numbers whose digits are all 0 or 1 make poor codes, so they are more often bits. */
    private static Optional<String> asBits(List<String> entries, Optional<String> feedback) {
        List<String> all = Stream.concat(entries.stream(), feedback.stream()).toList();
        if (!all.stream().allMatch(entry -> entry.matches("[01]+"))
                || all.stream().allMatch(entry -> entry.matches("0*1?"))) {
            return Optional.empty();
        }
        return Optional.of("if they are bits, write generators="
                + Names.brief(entries.stream().map(entry -> "0b" + entry).collect(Collectors.joining("+")))
                + feedback.map(bits -> ",feedback=0b" + Names.brief(bits)).orElse(""));
    }

    /** A slash separates generators, but beside another separator it is the fraction bar of (1, 5/7). */
    private static Optional<String> asRatios(String text, List<String> entries) {
        Matcher ratio = RATIO.matcher(Names.brief(text));
        if (!ratio.find() || text.chars().filter(c -> c == '/').count() == entries.size() - 1) {
            return Optional.empty();
        }
        String feedback = ratio.group(2);
        String overOne = ratio.replaceAll(each -> each.group(2).equals(feedback) ? "over$1" : "unlike");
        List<String> parts =
                TypedMatrix.rows(overOne).stream().flatMap(List::stream).toList();
        if (!parts.stream().allMatch(part -> part.equals("1") || part.startsWith("over"))) {
            return Optional.of("for a recursive code, give the numerators over one denominator, and that as feedback=");
        }
        return Optional.of("for a recursive code, write generators="
                + parts.stream()
                        .map(part -> part.equals("1") ? feedback : part.substring("over".length()))
                        .collect(Collectors.joining("+"))
                + ",feedback=" + feedback);
    }

    private static Optional<String> doubt(Generators generators) {
        Generators trimmed = generators.trimmed();
        if (!trimmed.equals(generators)) {
            return Optional.of("the generators were read with memory " + generators.memory() + ", but none taps the"
                    + " oldest bit; if your table pads them with zeros on the right, write generators=" + trimmed
                    + (trimmed.feedback() == 0 ? "" : ",feedback=" + Integer.toOctalString(trimmed.feedback())));
        }
        List<Integer> taps = generators.taps();
        return generators.fedBack() != 0 && taps.contains(1) && !taps.contains(generators.feedback())
                ? Optional.of("the generator 1 was read as the oldest cell of the register; for the systematic bit,"
                        + " write the feedback " + Integer.toOctalString(generators.feedback()) + " in its place")
                : Optional.empty();
    }
}
