package org.linklab.library.codes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linklab.api.Axis;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;
import org.linklab.api.Harq;
import org.linklab.api.HarqFactory;
import org.linklab.api.OperatingPoint;
import org.linklab.api.coding.BitChannels;
import org.linklab.api.coding.BitMatrix;
import org.linklab.api.text.Numbers;
import org.linklab.kernel.PluginKind;
import org.linklab.kernel.chain.Chain;
import org.linklab.kernel.chain.ChainResolver;
import org.linklab.kernel.chain.ChainSpec;
import org.linklab.kernel.chain.Component;
import org.linklab.report.BitChannelPlot;
import org.linklab.report.Table;
import org.linklab.report.plot.Drawing;
import org.linklab.spectrum.WeightCounter;

/** One code, and all that can be said of it without a simulation. A plugin's faults are reported under its name. */
public final class CodeSheet {
    private final ChainResolver resolver;
    private final Component<CodeFactory> part;
    private final Code code;

    public CodeSheet(ChainResolver resolver, String text) {
        this.resolver = resolver;
        part = resolver.component(PluginKind.CODE, text);
        code = resolver.code(text);
    }

    public Code code() {
        return code;
    }

    /** Returns the code with every value written out. */
    public String resolved() {
        return part.arguments().resolved().toString();
    }

    public List<String> warnings() {
        return resolver.warnings();
    }

    private double rate() {
        return (double) code.messageBits() / code.length();
    }

    /** Returns the code's name and size, then its {@link #details}. */
    public Table description() {
        Table table = new Table("property", "value");
        table.add("code", resolved());
        table.add("bundle", bundle());
        table.add("n", Integer.toString(code.length()));
        table.add("k", Integer.toString(code.messageBits()));
        table.add("rate", Numbers.format(rate()));
        details().forEach(table::add);
        return table;
    }

    /** Returns the same, and then what a modulator sends for a codeword. */
    public Table description(String modulator) {
        Chain chain = resolver.chain(new ChainSpec(part.written().toString(), "", modulator, "", List.of(), ""));
        Table table = description();
        table.add("modulator", chain.description().resolved().modulator());
        table.add("channel uses", Integer.toString(chain.description().channelUses()));
        chain.description().convention().ifPresent(sentences -> table.add("convention", sentences));
        chain.waveform().forEach(table::add);
        return table;
    }

    /** Returns what each round of a retransmission scheme carries, in the scheme's own words if it has any. */
    public Map<String, String> rounds(String scheme) {
        Component<HarqFactory> named = resolver.component(PluginKind.HARQ, scheme);
        return named.call(factory -> {
            Harq harq = factory.create(code, named.arguments());
            Map<String, String> rounds = new LinkedHashMap<>();
            for (int round = 0; round < harq.rounds(); round++) {
                String name = "round " + (round + 1);
                rounds.put(name, harq.code().properties().getOrDefault(name, harq.positions(round).length + " bits"));
            }
            return rounds;
        });
    }

    /** Returns the name and version of the code's bundle. */
    public String bundle() {
        return part.plugin().bundle().name() + " " + part.plugin().bundle().version();
    }

    /** Returns the code's own properties, its decoders and its exports. */
    public Map<String, String> details() {
        return part.call(factory -> {
            Map<String, String> details = new LinkedHashMap<>();
            details.put("codeword", code.kind().words());
            details.putAll(code.properties());
            details.put("default decoder", code.defaultDecoder());
            details.put("decoders", String.join(" ", resolver.decodersFor(code)));
            details.put("exports", String.join(" ", CodeExport.formats(code)));
            return details;
        });
    }

    /** Returns whether the code offers a view. */
    public boolean offers(Class<?> view) {
        return part.call(factory -> code.view(view).isPresent());
    }

    /** Returns the code in a file format. */
    public String export(String format) {
        return part.call(factory -> CodeExport.write(code, format));
    }

    /** Returns the generator matrix, or refuses a code that is not linear or too large. */
    public BitMatrix generator() {
        return part.call(factory -> WeightCounter.generatorOf(code));
    }

    /** Returns the bit channels at a point, which is given as the user typed it. */
    public List<BitChannels.BitChannel> bitChannels(Axis axis, String x) {
        OperatingPoint point = new OperatingPoint(axis, point(axis, x), rate());
        return part.call(factory -> code.view(BitChannels.class)
                .orElseThrow(() -> new BadInputException("it has no bit channels to plot"))
                .bitChannels(point));
    }

    /** Draws the bit channels. */
    public Drawing bitChannelPlot(Axis axis, String x) {
        return BitChannelPlot.of(
                part.written() + ", " + axis.title() + " " + Numbers.format(point(axis, x)), bitChannels(axis, x));
    }

    private static double point(Axis axis, String x) {
        return axis.decibels() ? Numbers.real(x, -100, 100) : Numbers.real(x, 0, 1);
    }
}
