package org.linklab.simulation.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes an experiment as a file that reads back the same. */
public final class ExperimentWriter {
    private ExperimentWriter() {}

    public static String write(Experiment experiment) {
        Map<String, Object> top = experiment.plans().stream()
                .findFirst()
                .map(plan -> settings(Key.Scope.EXPERIMENT, experiment, plan))
                .orElseGet(LinkedHashMap::new);
        top.put(
                "chains",
                experiment.plans().stream()
                        .map(plan -> settings(Key.Scope.CHAIN, experiment, plan))
                        .toList());
        if (!experiment.figures().isEmpty()) {
            top.put(
                    "figures",
                    experiment.figures().stream()
                            .map(figure -> new TreeMap<>(figure.settings()))
                            .toList());
        }
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        return new Yaml(options).dump(top);
    }

    private static Map<String, Object> settings(Key.Scope scope, Experiment experiment, Plan plan) {
        Map<String, Object> settings = new LinkedHashMap<>();
        Key.ALL.stream()
                .filter(key -> key.scope() == scope)
                .forEach(key -> settings.put(key.word(), key.writtenFor(experiment, plan)));
        settings.values().removeIf(value -> value.equals("") || value.equals(List.of()));
        return settings;
    }
}
