package org.linklab.lab.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linklab.api.text.Numbers;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.experiment.Variation;
import org.linklab.simulation.experiment.VariedChain;

/** The curves of a sweep, put back on one card of the form, on which their values move in step. */
record SweepCard(List<Plan> plans) {
    /** Gathers the plans that differ only in what is varied. */
    static List<SweepCard> of(List<Plan> plans) {
        Map<Object, List<Plan>> cards = new LinkedHashMap<>();
        for (Plan plan : plans) {
            Object key = plan.varied().isEmpty()
                    ? cards.size()
                    : List.of(
                            Variation.plain(plan.label(), plan.varied()),
                            VariedChain.without(plan.chain(), plan.varied()),
                            plan.varied().keySet(),
                            plan.seed(),
                            plan.folder(),
                            plan.noiseOnly());
            cards.computeIfAbsent(key, unused -> new ArrayList<>()).add(plan);
        }
        return cards.values().stream().map(SweepCard::new).toList();
    }

    Plan first() {
        return plans.get(0);
    }

    /** Returns the settings that this card has for itself. */
    Map<String, String> own() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (Plan plan : plans) {
            String axis = plan.sweep().axis().key();
            for (double x : plan.varied().containsKey(axis) ? plan.sweep().points() : List.of(0.0)) {
                plan.varied()
                        .forEach((name, value) -> values.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(name.equals(axis) ? Numbers.format(x) : value));
            }
        }
        List<String> texts = values.entrySet().stream()
                .map(entry -> new Variation(entry.getKey(), entry.getValue(), false).toString())
                .toList();
        Map<String, String> own = new LinkedHashMap<>();
        if (!texts.isEmpty()) {
            own.put(Key.VARY.word(), texts.get(0));
            own.put(Key.WITH.word(), String.join("; ", texts.subList(1, texts.size())));
        }
        if (first().noiseOnly()) {
            own.put(Key.NOISE_ONLY.word(), "on");
        }
        return own;
    }
}
