package org.linklab.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.linklab.simulation.experiment.Key;
import org.linklab.simulation.experiment.Settings;
import picocli.CommandLine.Option;

/** The flags that ask for a figure. */
public final class FigureOptions {
    @Option(
            names = "--y",
            paramLabel = "QUANTITY",
            description =
                    "bler, ber, undetected, false-alarm, required, gap, seconds, throughput or a counter. A figure for each.")
    List<String> y = new ArrayList<>();

    @Option(
            names = "--x",
            paramLabel = "NAME",
            description = "A parameter such as code.k, or n, k or rate (default: the channel's axis).")
    @Nullable
    String x;

    @Option(
            names = "--panel",
            paramLabel = "NAME",
            description = "A panel for each value of this, named as for --x. May be repeated.")
    List<String> panel = new ArrayList<>();

    @Option(
            names = "--style",
            paramLabel = "screen|ieee|ieee-wide",
            description = "ieee is one column wide, with 8 pt type.")
    @Nullable
    String style;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "The figure's width, or width and height, as in 8.8x6.5cm.")
    @Nullable
    String size;

    @Option(names = "--xlim", paramLabel = "LOW,HIGH", description = "The ends of the x axis.")
    @Nullable
    String xlim;

    @Option(names = "--ylim", paramLabel = "LOW,HIGH", description = "The ends of the y axis.")
    @Nullable
    String ylim;

    @Option(
            names = "--legend",
            paramLabel = "PLACE",
            description = "corner (an empty one), below, top-right and so on, or none.")
    @Nullable
    String legend;

    @Option(names = "--bars", paramLabel = "on|off", description = "Whether to draw the 95%% intervals (default: on).")
    @Nullable
    String bars;

    @Option(names = "--math", description = "Set what stands between dollar signs in labels as mathematics.")
    boolean math;

    public Settings addTo(Settings flags) {
        return flags.flag(Key.Y, y)
                .flag(Key.X, x)
                .flag(Key.PANEL, panel)
                .flag(Key.STYLE, style)
                .flag(Key.SIZE, size)
                .flag(Key.XLIM, xlim)
                .flag(Key.YLIM, ylim)
                .flag(Key.LEGEND, legend)
                .flag(Key.BARS, bars)
                .flag(Key.MATH, math ? "on" : null);
    }
}
