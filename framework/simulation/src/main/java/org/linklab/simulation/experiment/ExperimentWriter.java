package org.linklab.simulation.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.linklab.api.text.Numbers;
import org.linklab.simulation.results.Estimation;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes an experiment as a file that reads back the same. */
public final class ExperimentWriter {
    private ExperimentWriter() {}

    public static String write(Experiment experiment) {
        Map<String, Object> top = new LinkedHashMap<>();
        put(top, Key.TITLE, experiment.title());
        put(top, Key.BOUNDS, String.join(", ", experiment.bounds()));
        put(top, Key.ML_BOUND, experiment.mlBound() ? "on" : "");
        put(top, Key.TARGET, numbers(experiment.targets()));
        top.put(
                "chains",
                experiment.plans().stream().map(ExperimentWriter::chain).toList());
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

    private static Map<String, Object> chain(Plan plan) {
        Map<String, Object> chain = new LinkedHashMap<>();
        put(chain, Key.LABEL, plan.label());
        put(chain, Key.CODE, plan.chain().code());
        put(chain, Key.DECODER, plan.chain().decoder());
        put(chain, Key.MODULATOR, plan.chain().modulator());
        put(chain, Key.CHANNEL, plan.chain().channel());
        if (!plan.chain().stages().isEmpty()) {
            chain.put(Key.STAGE.word(), new ArrayList<>(plan.chain().stages()));
        }
        put(chain, Key.HARQ, plan.chain().harq());
        put(chain, Key.FOLDER, plan.folder().toString());
        Sweep sweep = plan.sweep();
        chain.put(sweep.axis().key(), numbers(sweep.points()));
        if (!plan.varied().isEmpty()) {
            chain.put(
                    Key.VARY.word(),
                    plan.varied().entrySet().stream()
                            .map(entry -> entry.getKey().equals(sweep.axis().key())
                                    ? entry.getKey() + "=" + numbers(sweep.points())
                                    : new Variation(entry.getKey(), List.of(entry.getValue()), false).toString())
                            .toList());
        }
        put(chain, Key.NOISE_ONLY, plan.noiseOnly() ? "on" : "");
        if (sweep.goal() != Sweep.Goal.ALL) {
            put(chain, sweep.goal() == Sweep.Goal.STOP ? Key.STOP_BLER : Key.FIND_BLER, Numbers.format(sweep.target()));
        }
        chain.put(Key.ERRORS.word(), plan.stop().errors());
        chain.put(Key.FRAMES.word(), plan.stop().frames());
        put(
                chain,
                Key.TIME,
                plan.stop().seconds() > 0 ? Numbers.format(plan.stop().seconds()) + "s" : "");
        put(chain, Key.METHOD, plan.stop().rare() ? Estimation.RARE : "");
        put(
                chain,
                Key.PRECISION,
                plan.stop().rare() ? Numbers.format(plan.stop().precision()) : "");
        chain.put(Key.SEED.word(), plan.seed());
        return chain;
    }

    private static void put(Map<String, Object> settings, Key key, String value) {
        if (!value.isEmpty()) {
            settings.put(key.word(), value);
        }
    }

    private static String numbers(List<Double> values) {
        return values.stream().map(Numbers::format).collect(Collectors.joining(", "));
    }
}
