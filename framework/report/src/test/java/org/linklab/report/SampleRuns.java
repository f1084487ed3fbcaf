package org.linklab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.linklab.analysis.bounds.BoundCurves;
import org.linklab.analysis.bounds.BoundFit;
import org.linklab.analysis.bounds.Bounds;
import org.linklab.api.Axis;
import org.linklab.api.LinkModel;
import org.linklab.bounds.Published;
import org.linklab.kernel.Catalogue;
import org.linklab.kernel.PluginJar;
import org.linklab.kernel.chain.ChainDescription;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.Tally;
import org.linklab.simulation.results.Curve;
import org.linklab.simulation.results.PointResult;
import org.linklab.simulation.results.Provenance;
import org.linklab.simulation.results.RunRecord;
import org.linklab.simulation.results.Series;
import org.linklab.simulation.results.StopReason;

/** Made-up counts that exercise every part of a report. */
final class SampleRuns {
    static final Bounds BOUNDS = Bounds.in(
            Catalogue.of(new Published.NormalApprox(), new Published.Converse(), new Published.ErasureConverse()));
    static final String AWKWARD = "<script>alert(1)</script> 50% & $x_1$ \u4e2d\ud83d\ude00\u0001";

    private SampleRuns() {}

    static Series series(String label, int list, double shift) {
        ChainSpec spec = new ChainSpec("code:n=128,k=64", "scl:list=" + list, "bpsk", "awgn", List.of(), "");
        ChainDescription chain = new ChainDescription(
                spec, spec, 128, 64, 128, List.of(new PluginJar("org.example", "1.0.0", "ab".repeat(32))), Map.of());
        List<PointResult> points = new ArrayList<>();
        for (double x = 1; x <= 4.5; x += 0.5) {
            double bler = Math.pow(10, -0.3 - 0.3 * Math.pow(x + 0.4 - shift, 2));
            long frames = Math.min(300_000, Math.round(100 / bler));
            long errors = (long) (frames * bler + 0.3);
            Tally tally = new Tally(frames, errors, 9 * errors, errors / 2, errors / 3, List.of(), 0, Map.of());
            points.add(new PointResult(
                    x,
                    tally,
                    frames * 1e-6,
                    frames * 1e-6 * list,
                    frames < 300_000 ? StopReason.ERRORS : StopReason.FRAMES));
        }
        return new Series(label, chain, Axis.EBN0, 1, points, "");
    }

    static RunRecord run(String title, boolean mlBound, List<Series> series) {
        List<Curve> bounds = Stream.of("normal_approx", "meta_converse")
                .map(BOUNDS::named)
                .map(bound -> BoundCurves.of(
                        BoundFit.of(bound, LinkModel.plain(128, 64, Axis.EBN0), Axis.EBN0)
                                .orElseThrow(),
                        bound.factory().title(),
                        List.of(1.0, 4.5)))
                .toList();
        Provenance provenance =
                new Provenance("linklab run 'a <b>.yaml'", "title: x\n", "1.0.0", "17", "local", "2026");
        return new RunRecord(RunRecord.FORMAT, title, series, bounds, mlBound, List.of(), provenance);
    }
}
