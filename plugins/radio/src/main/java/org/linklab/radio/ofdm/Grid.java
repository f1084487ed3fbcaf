package org.linklab.radio.ofdm;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.Shape;
import org.linklab.radio.Numerology;

/**
 * The resource elements of a frame. Data fill them along the subcarriers of one symbol after the other.
 *
 * @param used how many carry data; those that the codeword leaves over stay empty
 */
record Grid(Numerology size, PilotPattern pattern, List<Integer> pilotSymbols, int layers, int used) {
    private static final int MOST_BLOCKS_DRAWN = 8;

    /** Returns the data elements in one resource block. */
    static int capacity(int symbols, PilotPattern pattern, int pilotSymbols) {
        return Numerology.BLOCK * (symbols - pilotSymbols)
                + pilotSymbols
                        * (int) IntStream.range(0, Numerology.BLOCK)
                                .filter(pattern::hasData)
                                .count();
    }

    int blocks() {
        return size.subcarriers() / Numerology.BLOCK;
    }

    int capacity() {
        return blocks() * capacity(size.symbols(), pattern, pilotSymbols.size());
    }

    /** Returns the elements that carry data, in their order. */
    int[] data() {
        return IntStream.range(0, size.elements())
                .filter(i -> !pilotSymbols.contains(i / size.subcarriers()) || pattern.hasData(i % size.subcarriers()))
                .limit(used)
                .toArray();
    }

    /** Returns the subcarriers below some width that have a layer's pilots. */
    List<Integer> pilotSubcarriers(int layer, int width) {
        return IntStream.range(0, width)
                .filter(k -> pattern.hasPilot(k, layer))
                .boxed()
                .toList();
    }

    /** Returns the elements that have a layer's pilots. */
    int[] pilots(int layer) {
        List<Integer> subcarriers = pilotSubcarriers(layer, size.subcarriers());
        return pilotSymbols.stream()
                .flatMapToInt(t -> subcarriers.stream().mapToInt(k -> t * size.subcarriers() + k))
                .toArray();
    }

    /** Returns the real part of a pilot as it is sent, which is also its imaginary part. */
    float pilotPart() {
        return (float) Math.sqrt(pattern.boost() / layers / 2);
    }

    /** Returns the energy of all pilots, in units of a data element's. */
    double pilotEnergy() {
        return pattern.boost() * pilots(0).length;
    }

    Shape shape() {
        return size.shape()
                .withStreams(layers)
                .withFact(Numerology.DATA, used)
                .withFact(Numerology.PILOT_ENERGY, pilotEnergy());
    }

    /** Returns the counts, and a line of text for each symbol. */
    Map<String, String> properties() {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put(
                "grid",
                "rb=" + blocks() + ",symbols=" + size.symbols() + ",pilot-symbols="
                        + pilotSymbols.stream().map(String::valueOf).collect(Collectors.joining("+")));
        properties.put("data elements", used + " of " + capacity());
        properties.put("pilots of a layer", Integer.toString(pilots(0).length));
        properties.put(
                "key",
                "d data, P pilot" + (layers > 1 ? ", Q pilot of the second layer" : "")
                        + ", . empty; subcarriers rise to the right");
        char[] marks = new char[size.elements()];
        Arrays.fill(marks, '.');
        Arrays.stream(data()).forEach(i -> marks[i] = 'd');
        IntStream.range(0, layers)
                .forEach(layer -> Arrays.stream(pilots(layer)).forEach(i -> marks[i] = "PQ".charAt(layer)));
        for (int t = 0; t < size.symbols(); t++) {
            StringJoiner line = new StringJoiner(" ");
            for (int block = 0; block < blocks(); block++) {
                if (block < MOST_BLOCKS_DRAWN - 1 || block == blocks() - 1) {
                    line.add(new String(marks, t * size.subcarriers() + block * Numerology.BLOCK, Numerology.BLOCK));
                } else if (block == MOST_BLOCKS_DRAWN - 1) {
                    line.add("(" + (blocks() - MOST_BLOCKS_DRAWN) + " more)");
                }
            }
            properties.put("symbol " + t, line.toString());
        }
        return properties;
    }
}
