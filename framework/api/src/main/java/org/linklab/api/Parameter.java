package org.linklab.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.linklab.api.text.Names;
import org.linklab.api.text.Numbers;

/**
 * One parameter of a factory, declared once. It is required unless it is given a default or made optional.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    /** How a value is written, and which control a form shows for it. */
    public enum Type {
        /** A whole number. */
        INTEGER,
        /** A finite real number. */
        NUMBER,
        /** {@code on} or {@code off}. */
        SWITCH,
        /** One of a few words. */
        CHOICE,
        /** Text that the factory interprets. It may name a file, which {@link Arguments#read} opens. */
        TEXT
    }

    private final String name;
    private final String help;
    private final Type type;
    private final String range;
    private final List<String> choices;
    private final Function<String, T> parser;
    private final @Nullable T fallback;
    private final boolean required;
    private final @Nullable Class<? extends Factory> componentKind;

    private Parameter(
            String name, String help, Type type, String range, List<String> choices, Function<String, T> parser) {
        this(name, help, type, range, choices, parser, null);
    }

    private Parameter(
            String name,
            String help,
            Type type,
            String range,
            List<String> choices,
            Function<String, T> parser,
            @Nullable Class<? extends Factory> componentKind) {
        this.componentKind = componentKind;
        this.name = name;
        this.help = help;
        this.type = type;
        this.range = range;
        this.choices = choices;
        this.parser = parser;
        this.fallback = null;
        this.required = true;
    }

    private Parameter(Parameter<T> base, @Nullable T fallback) {
        this.componentKind = base.componentKind;
        this.name = base.name;
        this.help = base.help;
        this.type = base.type;
        this.range = base.range;
        this.choices = base.choices;
        this.parser = base.parser;
        this.fallback = fallback;
        this.required = false;
    }

    /** Declares a whole number from {@code min} to {@code max}, inclusive. */
    public static Parameter<Integer> integer(String name, String help, int min, int max) {
        return new Parameter<>(
                name, help, Type.INTEGER, min + " to " + max, List.of(), text -> (int) Numbers.whole(text, min, max));
    }

    /** Declares a real number from {@code min} to {@code max}, inclusive. */
    public static Parameter<Double> number(String name, String help, double min, double max) {
        String range = Numbers.format(min) + " to " + Numbers.format(max);
        return new Parameter<>(name, help, Type.NUMBER, range, List.of(), text -> Numbers.real(text, min, max));
    }

    /** Declares a switch, written {@code on} or {@code off}. */
    public static Parameter<Boolean> onOff(String name, String help) {
        return new Parameter<>(name, help, Type.SWITCH, "on, off", List.of("on", "off"), Names::onOff);
    }

    /** Declares one of a few lower-case words. */
    public static Parameter<String> choice(String name, String help, String... choices) {
        List<String> words = List.of(choices);
        return new Parameter<>(
                name, help, Type.CHOICE, String.join(", ", words), words, text -> Names.choose("value", text, words));
    }

    /** Declares free text, such as a list or the name of a file. */
    public static Parameter<String> text(String name, String help) {
        return new Parameter<>(name, help, Type.TEXT, "", List.of(), Function.identity());
    }

    /**
     * Declares another component, which users write in round brackets, as in {@code first=(scl:list=8)}. Make it with
     * {@link Arguments#code}, {@link Arguments#decoder} or {@link Arguments#component}.
     */
    public static Parameter<Spec> component(String name, String help, Class<? extends Factory> kind) {
        return new Parameter<>(name, help, Type.TEXT, "", List.of(), Spec::parseInner, kind);
    }

    /** Returns the kind of component that this parameter names, if it names one. */
    public Optional<Class<? extends Factory>> componentKind() {
        return Optional.ofNullable(componentKind);
    }

    /** Returns this parameter with a default. */
    public Parameter<T> withDefault(T value) {
        return new Parameter<>(this, parse(format(value)));
    }

    /** Returns this parameter as one that may be left out. Read it with {@link Arguments#find}. */
    public Parameter<T> optional() {
        return new Parameter<>(this, null);
    }

    /** Returns the key that users type. */
    public String name() {
        return name;
    }

    /** Returns one line of help. */
    public String help() {
        return help;
    }

    /** Returns how a value is written. */
    public Type type() {
        return type;
    }

    /** Returns the valid values in words, such as "1 to 16384"; empty for text. */
    public String range() {
        return range;
    }

    /** Returns the valid words of a choice or a switch; empty for other types. */
    public List<String> choices() {
        return choices;
    }

    /** Returns the default as a user would type it, if there is one. */
    public Optional<String> defaultText() {
        return Optional.ofNullable(fallback).map(this::format);
    }

    /** Returns whether the user must give a value. */
    public boolean required() {
        return required;
    }

    T parse(String text) {
        try {
            return parser.apply(text);
        } catch (BadInputException e) {
            throw e.at(name);
        }
    }

    String canonical(String text) {
        return format(parse(text));
    }

    private String format(T value) {
        if (value instanceof Spec component) {
            return "(" + component + ")";
        }
        if (value instanceof Boolean on) {
            return on ? "on" : "off";
        }
        return value instanceof Double number ? Numbers.format(number) : String.valueOf(value);
    }
}
