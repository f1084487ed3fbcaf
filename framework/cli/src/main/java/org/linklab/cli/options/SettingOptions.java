package org.linklab.cli.options;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags of some settings of an experiment, made from their declarations. */
@Command
public final class SettingOptions {
    private final List<Key<?>> keys;
    private @Nullable CommandSpec command;

    /** Takes a group of settings, and some more. */
    public SettingOptions(List<Key<?>> group, Key<?>... more) {
        keys = Stream.concat(group.stream(), Stream.of(more))
                .filter(key -> !key.help().isEmpty())
                .toList();
    }

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    void addTo(CommandSpec owner) {
        command = owner;
        for (Key<?> key : keys) {
            OptionSpec.Builder option =
                    OptionSpec.builder("--" + key.word()).description(key.help().replace("%", "%%"));
            if (key.label().isEmpty()) {
                option.type(boolean.class);
            } else if (key.values() == Key.Values.REPEATED) {
                option.paramLabel(key.label()).type(List.class).auxiliaryTypes(String.class);
            } else {
                option.paramLabel(key.label()).type(String.class);
            }
            owner.addOption(option.build());
        }
    }

    /** Returns what was typed for a setting, in its order. */
    public List<String> values(Key<?> key) {
        OptionSpec option = Objects.requireNonNull(command).findOption("--" + key.word());
        return key.label().isEmpty()
                ? Boolean.TRUE.equals(option.getValue()) ? List.of("on") : List.of()
                : option.originalStringValues();
    }

    /** Returns the settings that were typed, but for some that the command treats in its own way. */
    public Settings settings(Key<?>... but) {
        Settings settings = new Settings();
        keys.stream()
                .filter(key -> !List.of(but).contains(key) && !key.equals(Key.VARY) && !key.equals(Key.WITH))
                .forEach(key -> settings.flag(key, values(key)));
        // Each with belongs to the vary before it, so these two keep the order in which they were typed.
        Map<Key<?>, Iterator<String>> left = new HashMap<>();
        for (OptionSpec option :
                Objects.requireNonNull(command).commandLine().getParseResult().matchedOptions()) {
            Stream.of(Key.VARY, Key.WITH)
                    .filter(key -> option.longestName().equals("--" + key.word()))
                    .forEach(key -> settings.flag(
                            key,
                            left.computeIfAbsent(key, unused -> values(key).iterator())
                                    .next()));
        }
        return settings;
    }
}
