package org.linklab.api;

/** The quantity that a curve sweeps. */
public enum Axis {
    /** Energy per message bit over the noise density, in dB. */
    EBN0("ebn0", "ebn0_db", "Eb/N0 (dB)"),
    /** Energy per channel use over the noise density, in dB. */
    ESN0("esn0", "esn0_db", "Es/N0 (dB)"),
    /** The probability that a bit is erased. */
    ERASURE("erasure", "erasure_prob", "Erasure probability"),
    /** The probability that a bit is flipped. */
    CROSSOVER("crossover", "crossover_prob", "Crossover probability");

    private final String key;
    private final String column;
    private final String title;

    Axis(String key, String column, String title) {
        this.key = key;
        this.column = column;
        this.title = title;
    }

    /** Returns the name of the flag, and of the key in an experiment file. */
    public String key() {
        return key;
    }

    /** Returns the value of the {@code x_name} column. */
    public String column() {
        return column;
    }

    /** Returns the title for a plot's axis. */
    public String title() {
        return title;
    }

    /** Returns whether values are in dB, so that a greater one means a better channel. */
    public boolean decibels() {
        return this == EBN0 || this == ESN0;
    }
}
