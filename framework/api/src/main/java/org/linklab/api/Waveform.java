package org.linklab.api;

/**
 * What a modulator sends for a frame.
 *
 * @param bits how many it carries; the chain fills up what the codeword leaves with random ones
 * @param shape its symbols, pilots included; their length is the frame's channel uses
 * @param energy the mean of |x|^2 summed over all symbols and streams, which Eb/N0 charges to the message bits
 */
public record Waveform(int bits, Shape shape, double energy) {}
