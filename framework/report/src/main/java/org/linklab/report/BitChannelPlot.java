package org.linklab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.linklab.api.coding.BitChannels;
import org.linklab.report.plot.Drawing;
import org.linklab.report.plot.Mark;
import org.linklab.report.plot.Plot;
import org.linklab.report.plot.Scale;
import org.linklab.report.plot.Trace;

/** The capacity and the row weight of a code's bit channels by index, with their roles marked. */
public final class BitChannelPlot {
    private BitChannelPlot() {}

    public static Drawing of(String title, List<BitChannels.BitChannel> channels) {
        return Plot.stack(List.of(
                new Plot(
                        title,
                        Scale.linear(""),
                        Scale.linear("Capacity (bit)"),
                        traces(channels, BitChannels.BitChannel::capacity),
                        ""),
                new Plot(
                        "",
                        Scale.linear("Index of the bit channel"),
                        Scale.linear("log2 of the row weight"),
                        traces(channels, channel -> StrictMath.log(channel.rowWeight()) / StrictMath.log(2)),
                        "")));
    }

    private static List<Trace> traces(
            List<BitChannels.BitChannel> channels, ToDoubleFunction<BitChannels.BitChannel> quantity) {
        List<Trace> traces = new ArrayList<>();
        for (BitChannels.Role role : BitChannels.Role.values()) {
            List<Mark> marks = IntStream.range(0, channels.size())
                    .filter(i -> channels.get(i).role() == role)
                    .mapToObj(i -> Mark.at(i, quantity.applyAsDouble(channels.get(i))))
                    .toList();
            String label = role.name().charAt(0) + role.name().substring(1).toLowerCase(Locale.ROOT);
            int look = switch (role) {
                case INFORMATION -> 0;
                case CONNECTION -> 2;
                case FROZEN -> 1;
            };
            if (!marks.isEmpty()) {
                traces.add(new Trace(label + " (" + marks.size() + ")", Trace.Style.SCATTER, look, marks));
            }
        }
        return traces;
    }
}
