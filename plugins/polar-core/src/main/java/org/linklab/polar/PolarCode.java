package org.linklab.polar;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.OperatingPoint;
import org.linklab.api.coding.BitChannels;
import org.linklab.api.coding.Exports;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.text.Names;

/** A whole linear code made from a {@link PolarStructure}. A family may extend it to offer further views. */
public class PolarCode implements LinearCode, BitChannels, Exports {
    private static final String SUBCODE = "mpec";

    private final PolarStructure structure;
    private final Map<String, String> properties;

    /**
     * Makes the code. The properties are what {@code describe} prints.
     *
     * @throws IllegalArgumentException if the structure is affine and not linear; {@link #of} takes those too
     */
    public PolarCode(PolarStructure structure, Map<String, String> properties) {
        this(properties, structure);
        if (!structure.linear()) {
            throw new IllegalArgumentException(
                    "the zero message is not encoded as the zero word, so the code is not linear; make it with PolarCode.of");
        }
    }

    private PolarCode(Map<String, String> properties, PolarStructure structure) {
        this.structure = structure;
        this.properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
    }

    /** Makes the code of any structure. If its check or precoder adds a constant, it is no {@link LinearCode}. */
    public static Code of(PolarStructure structure, Map<String, String> properties) {
        PolarCode code = new PolarCode(properties, structure);
        return structure.linear() ? code : new AffineCode(code);
    }

    /** Returns the structure. */
    public final PolarStructure structure() {
        return structure;
    }

    @Override
    public final int messageBits() {
        return structure.messageBits();
    }

    @Override
    public final int length() {
        return structure.sent();
    }

    @Override
    public final int checkBits() {
        return structure.check().bits();
    }

    @Override
    public final Encoder newEncoder() {
        return structure.newEncoder();
    }

    @Override
    public Map<String, String> properties() {
        return properties;
    }

    @Override
    public <V> Optional<V> view(Class<V> type) {
        return type.isInstance(structure) ? Optional.of(type.cast(structure)) : LinearCode.super.view(type);
    }

    /** Returns what an input carries. By default a dynamic frozen bit counts as a connection. */
    protected Role role(int input) {
        if (structure.isFree(input)) {
            return Role.INFORMATION;
        }
        return structure.parents(input).length > 0 ? Role.CONNECTION : Role.FROZEN;
    }

    @Override
    public final List<BitChannel> bitChannels(OperatingPoint point) {
        Polarisation channel = Polarisation.at(point);
        double[] reliability = channel.reliabilities(structure.matching());
        return IntStream.range(0, reliability.length)
                .mapToObj(i -> new BitChannel(
                        role(i),
                        structure.isFree(i),
                        channel.capacity(reliability[i]),
                        channel.errorProbability(reliability[i]),
                        PolarTransform.rowWeight(i)))
                .toList();
    }

    @Override
    public List<String> exportFormats() {
        return SubcodeFile.canHold(structure) ? List.of(SUBCODE) : List.of();
    }

    @Override
    public String export(String format) {
        Names.choose("format", format, exportFormats());
        return SubcodeFile.write(structure.withChecksFrozen());
    }
}
