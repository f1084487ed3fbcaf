package org.linklab.simulation.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.linklab.api.BadInputException;
import org.linklab.api.Parameter;
import org.linklab.api.text.Names;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.ChainSpec;

/** Recognises a list or a range that was typed into a parameter, and says how to sweep it. */
public final class ListAdvice {
    private static final String VALUE = "[\\w.+-]++";
    private static final Pattern LIST = Pattern.compile("(?<=[:,])\\h*+([\\w-]++)=[\"\\[]?+(" + VALUE + "(?:[,:]\\h?"
            + VALUE + "(?![=\\w.+-])){1,1000}+)[\"\\]]?+");
    private static final int LONGEST = 10_000;

    private ListAdvice() {}

    /** Returns a fault with the advice, if one of the chain's parts calls for it. */
    public static BadInputException on(BadInputException fault, ChainSpec chain, Catalogue catalogue) {
        Map<PluginKind<?>, List<String>> parts = VariedChain.parts(chain);
        return PluginKind.PARTS.stream()
                .flatMap(kind -> parts.getOrDefault(kind, List.of()).stream()
                        .flatMap(text -> advice(String.valueOf(fault.getMessage()), kind, text, catalogue).stream()))
                .findFirst()
                .map(message -> new BadInputException(message, fault))
                .orElse(fault);
    }

    /** Returns a better message for the fault of one part, if it holds a list. */
    public static Optional<String> advice(String message, PluginKind<?> kind, String text, Catalogue catalogue) {
        Matcher list = LIST.matcher(text);
        String name = Names.normalise(text.split("[:@]", 2)[0]);
        if (text.length() > LONGEST || !message.contains(name + ": ") || !list.find()) {
            return Optional.empty();
        }
        String key = Names.normalise(list.group(1));
        String values = list.group(2).replace(" ", "");
        String advice = "for a curve of each value, leave " + key + " out there, and add --vary "
                + (kind.equals(PluginKind.STAGE) ? name : kind.name()) + "." + key + "=" + Names.brief(values);
        return catalogue.all(kind).stream()
                .filter(plugin -> plugin.names().contains(name))
                .flatMap(plugin -> plugin.factory().parameters().stream())
                .filter(parameter -> parameter.name().equals(key))
                .findFirst()
                .flatMap(parameter -> {
                    // Text may be a list in its own right, and 0,75 may be one number.
                    boolean ambiguous = parameter.type() == Parameter.Type.TEXT
                            || (parameter.type() == Parameter.Type.NUMBER && values.matches("-?\\d+,\\d+"));
                    if (ambiguous) {
                        return Optional.of(message + "; or, " + advice).filter(any -> message.contains("key=value"));
                    }
                    return Optional.of(name + ": " + key + " takes one value; " + advice);
                });
    }
}
