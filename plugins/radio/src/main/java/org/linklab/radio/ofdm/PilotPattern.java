package org.linklab.radio.ofdm;

import java.util.Arrays;
import java.util.List;

/** Where a symbol with pilots has them: on every so many subcarriers, from a first one. */
enum PilotPattern {
    COMB2_DATA("comb2-data", 2, 0),
    /** The other subcarriers have the second layer's pilots, or nothing. Their energy goes to the pilots. */
    COMB2_EMPTY("comb2-empty", 2, 0),
    PDCCH("pdcch", 4, 1),
    PUCCH2("pucch2", 3, 1);

    final String word;
    private final int period;
    private final int first;

    PilotPattern(String word, int period, int first) {
        this.word = word;
        this.period = period;
        this.first = first;
    }

    static String[] words() {
        return Arrays.stream(values()).map(pattern -> pattern.word).toArray(String[]::new);
    }

    static PilotPattern named(String word) {
        return values()[List.of(words()).indexOf(word)];
    }

    boolean hasPilot(int subcarrier, int layer) {
        return subcarrier % period == first + layer;
    }

    boolean hasData(int subcarrier) {
        return this != COMB2_EMPTY && !hasPilot(subcarrier, 0);
    }

    /** Returns the energy of a pilot over that of a data symbol. */
    double boost() {
        return this == COMB2_EMPTY ? 2 : 1;
    }

    /** Returns whether it is that of a control channel, which is short and has pilots in every symbol. */
    boolean control() {
        return this == PDCCH || this == PUCCH2;
    }
}
