package org.linklab.report.foreign;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.linklab.api.Axis;
import org.linklab.api.text.Names;

/** What the heading of a column says that it holds. */
enum Heading {
    EBN0("eb(over)?n[0o](db|indb)?"),
    ESN0("es(over)?n[0o](db|indb)?"),
    ERASURE("erasure(prob|probability|rate)?|epsilon|eps"),
    CROSSOVER("crossover(prob|probability)?"),
    /** An operating point of a kind that the heading does not tell. AFF3CT's EP is an erasure or a crossover. */
    VAGUE("snr(db|indb)?|ep"),
    /** The x of a digitiser. */
    X("x"),
    X_NAME("xname"),
    BLER("bler|fer|wer|per|cer|y|(block|frame|word|packet)error(rate|probability|ratio)"),
    BER("ber|biterror(rate|probability|ratio)"),
    FRAMES("fra|frames|blocks|trials"),
    ERRORS("fe|errors|(block|frame)errors"),
    LABEL("label|name|curve|series|legend"),
    OTHER("(?!)");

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

    /** Returns whether a heading such as "BER, list 8" has this quantity as one of its words. */
    boolean mentionedIn(String text) {
        return of(text) == this
                || Arrays.stream(text.split("[^A-Za-z]+")).anyMatch(word -> word.length() > 1 && of(word) == this);
    }

    private static String letters(String text) {
        return Names.brief(text).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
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
