package org.linklab.kernel.chain;

/** The steps of a chain, among which a worker's time is shared. */
public enum Step {
    SOURCE,
    ENCODE,
    MODULATE,
    CHANNEL,
    DEMAP,
    DECODE,
    COUNT
}
