package org.linklab.radio.ofdm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.linklab.api.BadInputException;
import org.linklab.radio.Numerology;

/** What the user has fixed of a grid. The rest is chosen for the codeword. */
record GridRule(
        double spacing,
        Optional<Integer> blocks,
        Optional<Integer> symbols,
        PilotPattern pattern,
        Optional<List<Integer>> pilotSymbols,
        int layers) {
    static final int MOST_BLOCKS = 275;
    static final int MOST_SYMBOLS = 112;
    private static final int SLOT = 14;
    private static final int CONTROL_SYMBOLS = 2;

    GridRule {
        if (layers > 1 && pattern != PilotPattern.COMB2_EMPTY) {
            throw new BadInputException("pilots=" + pattern.word
                    + " has no room for a second layer's pilots; write pilots=comb2-empty, or layers=1");
        }
        int needed = after(pilotSymbols);
        if (symbols.isPresent() && needed > symbols.get()) {
            throw new BadInputException("pilot-symbols has the symbol " + (needed - 1) + ", but symbols="
                    + symbols.get() + " counts from 0 to " + (symbols.get() - 1) + "; write pilot-symbols="
                    + pilotSymbols.orElseThrow().stream()
                            .map(t -> Math.min(t, symbols.get() - 1))
                            .distinct()
                            .map(String::valueOf)
                            .collect(Collectors.joining("+"))
                    + ", or symbols=" + needed);
        }
    }

    private static int after(Optional<List<Integer>> pilotSymbols) {
        return pilotSymbols.map(Collections::max).orElse(0) + 1;
    }

    /** DM-RS comes once in a short frame, twice in a longer one, and in symbols 2 and 11 of a whole slot. */
    private List<Integer> pilotSymbols(int count) {
        return pilotSymbols.orElseGet(() -> {
            if (pattern.control()) {
                return IntStream.range(0, count).boxed().toList();
            }
            if (count <= SLOT / 2) {
                return List.of(Math.min(2, (count - 1) / 2));
            }
            return IntStream.range(0, count)
                    .filter(t -> t % SLOT == 2 || t % SLOT == Math.min(11, count - 3))
                    .boxed()
                    .toList();
        });
    }

    private int capacity(int count) {
        return Grid.capacity(count, pattern, pilotSymbols(count).size());
    }

    private OptionalInt fewestSymbols(int elements, int width, int least, int most) {
        return IntStream.rangeClosed(least, most)
                .filter(count -> width * capacity(count) >= elements)
                .findFirst();
    }

    /** Returns the grid for some modulation symbols, or says what would hold them. */
    Grid fit(int modulationSymbols, int bitsPerSymbol) {
        int elements = (modulationSymbols + layers - 1) / layers;
        int least = Math.max(after(pilotSymbols), pattern.control() ? CONTROL_SYMBOLS : 1);
        int longest = symbols.orElse(Math.max(least, pattern.control() && blocks.isEmpty() ? CONTROL_SYMBOLS : SLOT));
        if (capacity(longest) == 0) {
            throw new BadInputException("every symbol is full of pilots; write symbols=" + (longest + 1)
                    + " or more, or pilots=comb2-data");
        }
        int fewest = (elements - 1) / capacity(longest) + 1;
        int width = blocks.orElse(Math.min(fewest, MOST_BLOCKS));
        if (width < fewest) {
            List<String> fixes = new ArrayList<>();
            if (fewest <= MOST_BLOCKS) {
                fixes.add("rb=" + fewest);
            }
            fewestSymbols(elements, width, longest, MOST_SYMBOLS).ifPresent(count -> fixes.add("symbols=" + count));
            throw new BadInputException("a grid of rb=" + width + ",symbols=" + longest + " holds "
                    + width * capacity(longest) * layers * bitsPerSymbol + " bits, but the codeword needs "
                    + modulationSymbols * bitsPerSymbol
                    + (fixes.isEmpty() ? "; take a shorter code" : "; write " + String.join(" or ", fixes)));
        }
        int count = symbols.orElseGet(
                () -> fewestSymbols(elements, width, least, longest).orElseThrow());
        return new Grid(
                new Numerology(count, Numerology.BLOCK * width, spacing),
                pattern,
                pilotSymbols(count),
                layers,
                elements);
    }
}
