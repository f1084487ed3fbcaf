package org.linklab.deeppolar;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.linklab.api.Code;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.IncrementalRedundancy;
import org.linklab.api.text.IndexList;
import org.linklab.polar.ParallelSplit;
import org.linklab.polar.PolarCode;
import org.linklab.polar.PolarStructure;
import org.linklab.polar.RateMatching;

/** A deep polar code. For HARQ, round r + 1 sends the output of the r-th inner layer. */
final class DeepPolarCode extends PolarCode implements ParallelSplit, IncrementalRedundancy {
    private final List<Layer> layers;
    private final Crc crc;
    private final String decoder;

    private DeepPolarCode(
            List<Layer> layers, Crc crc, RateMatching matching, LayeredPrecoder precoder, String decoder) {
        super(
                new PolarStructure(precoder.messageBits(), precoder, precoder, matching, precoder.extraBits()),
                describe(layers, crc));
        this.layers = layers;
        this.crc = crc;
        this.decoder = decoder;
    }

    static DeepPolarCode of(List<Layer> layers, Crc crc, RateMatching matching) {
        return of(layers, crc, matching, "scl-bpc");
    }

    static DeepPolarCode of(List<Layer> layers, Crc crc, RateMatching matching, String decoder) {
        return new DeepPolarCode(layers, crc, matching, new LayeredPrecoder(layers, crc, 0), decoder);
    }

    private static Map<String, String> describe(List<Layer> layers, Crc crc) {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put(
                "layers",
                layers.stream()
                        .map(layer -> layer.length() + "/" + layer.information().length)
                        .collect(Collectors.joining("+")));
        properties.putAll(crc.properties());
        for (int l = 0; l < layers.size(); l++) {
            Layer layer = layers.get(l);
            String name = "layer " + (l + 1);
            properties.put(name + " information", IndexList.format(layer.information()));
            if (layer.connection().length > 0) {
                properties.put(name + " connection", IndexList.format(layer.connection()));
            }
            if (layer.crc().bits() > 0) {
                properties.put(name + " crc", layer.crc().toString());
                properties.put(
                        name + " " + Crc.DEGREE, Integer.toString(layer.crc().bits()));
            }
        }
        return properties;
    }

    List<Layer> layers() {
        return layers;
    }

    @Override
    public String defaultDecoder() {
        return decoder;
    }

    @Override
    protected Role role(int input) {
        Layer outer = layers.get(0);
        if (outer.connects(input)) {
            return Role.CONNECTION;
        }
        return outer.frozen(input) ? Role.FROZEN : Role.INFORMATION;
    }

    @Override
    public int[] splitInputs() {
        return Arrays.stream(layers.get(0).connection())
                .filter(structure()::isFree)
                .toArray();
    }

    @Override
    public List<Integer> roundLengths() {
        return Stream.concat(
                        Stream.of(structure().matching().sent()),
                        layers.stream().skip(1).map(Layer::length))
                .toList();
    }

    @Override
    public Code lengthened(int rounds) {
        return new DeepPolarCode(
                layers, crc, structure().matching(), new LayeredPrecoder(layers, crc, rounds - 1), decoder);
    }
}
