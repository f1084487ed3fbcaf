package org.linklab.cli.codes;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.linklab.analysis.search.CodeSearch;
import org.linklab.analysis.search.DesignRequest;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.text.Numbers;
import org.linklab.cli.console.Exit;
import org.linklab.cli.console.Streams;
import org.linklab.cli.options.Flags;
import org.linklab.cli.options.FormatOption;
import org.linklab.cli.options.PluginOptions;
import org.linklab.cli.options.SettingOptions;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginHost;
import org.linklab.kernel.chain.Point;
import org.linklab.report.Table;
import org.linklab.simulation.engine.BatchRunner;
import org.linklab.simulation.engine.LocalRunner;
import org.linklab.simulation.experiment.Durations;
import org.linklab.simulation.experiment.Experiment;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Plan;
import org.linklab.simulation.results.Estimation;
import org.linklab.simulation.results.Interval;
import org.linklab.simulation.results.PointResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Searches for the best code of a size. */
@Command(
        name = "design",
        description = "Search for the best code of a size, for one decoder at one point. Prints a code for --code."
                + " Codes given with --code take part as rivals.")
final class DesignCommand implements Callable<Integer> {
    private static final int MAX_LENGTH = 4096;

    @Option(names = "--n", required = true, paramLabel = "N", description = "Bits in a codeword.")
    String n = "";

    @Option(names = "--k", required = true, paramLabel = "K", description = "Message bits.")
    String k = "";

    @Mixin
    SettingOptions settings = new SettingOptions(Key.LINK, Key.METHOD, Key.THREADS);

    @Option(names = "--time", paramLabel = "TIME", description = "The time budget (default: 60s).")
    String time = "60s";

    @Option(
            names = "--family",
            paramLabel = "NAME",
            split = ",",
            description = "Ask only these families for codes (default: all).")
    List<String> families = new ArrayList<>();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Mixin
    FormatOption format = new FormatOption();

    @Override
    public Integer call() {
        List<String> rivals = settings.values(Key.CODE);
        // The search fills in the code; the rest of the chain is read as for any run.
        Experiment experiment = Experiment.of(settings.settings(Key.CODE)
                .flag(Key.CODE, "any")
                .flag(Key.DECODER, settings.values(Key.DECODER).isEmpty() ? Code.USUAL_DECODER : null));
        Plan plan = experiment.plans().get(0);
        if (experiment.plans().size() > 1 || plan.sweep().points().size() > 1) {
            throw new BadInputException(
                    "a search is for one decoder at one point; give one --decoder and, say, --ebn0 3");
        }
        DesignRequest request = new DesignRequest(
                Flags.read("--n", n, text -> (int) Numbers.whole(text, 4, MAX_LENGTH)),
                Flags.read("--k", k, text -> (int) Numbers.whole(text, 1, MAX_LENGTH)),
                plan.chain(),
                new Point(plan.sweep().axis(), plan.sweep().points().get(0), plan.seed()),
                families,
                rivals,
                Flags.read("--time", time, Durations::parse),
                plan.method());
        try (PluginHost host = plugins.start();
                Catalogue catalogue = host.lease();
                BatchRunner runner = new LocalRunner(
                        experiment.threads().orElse(Runtime.getRuntime().availableProcessors()),
                        LocalRunner.HANG_SECONDS)) {
            print(new CodeSearch(catalogue, request, runner, Streams::note).run());
        }
        return Exit.DONE;
    }

    /** As text, standard output is the winner alone, so that it can go straight into --code. */
    private void print(CodeSearch.Outcome outcome) {
        Table table = new Table("code", "seed", "frames", "block_errors", "bler", "bler_low", "bler_high", "method");
        for (CodeSearch.Finalist finalist : outcome.finalists()) {
            PointResult result = finalist.result();
            Interval interval = result.interval();
            table.add(
                    finalist.code(),
                    outcome.freshSeed(),
                    result.estimated() ? "" : result.tally().frames(),
                    result.estimated() ? "" : result.tally().blockErrors(),
                    Table.Figure.of("%.3e", result.bler()),
                    Table.Figure.of("%.3e", interval.low()),
                    Table.Figure.of("%.3e", interval.high()),
                    result.estimated() ? Estimation.RARE : Estimation.COUNT);
            result.doubt().ifPresent(doubt -> Streams.note(finalist.code() + ": " + doubt));
        }
        if (format.format == Table.Format.TEXT) {
            Streams.note(table.write(format.format));
            Streams.OUT.println(outcome.finalists().get(0).code());
        } else {
            format.print(table);
        }
    }
}
