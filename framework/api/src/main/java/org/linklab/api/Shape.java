package org.linklab.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a frame is made of between a modulator and a channel. In a block, the streams follow each other, so symbol i of
 * stream s is symbol {@code s * length + i}.
 *
 * @param streams how many run side by side, one for each antenna
 * @param length the symbols of a stream
 * @param facts numbers that are the same for every frame, by name, such as the size of a grid
 * @param side the blocks of side information that come with the samples: for each name, its values in a frame
 */
public record Shape(SignalKind kind, int streams, int length, Map<String, Double> facts, Map<String, Integer> side) {
    /** The most {@link #values} that a chain allows. A block of them takes 128 MB. */
    public static final int MAX_VALUES = 1 << 19;

    /** Checks and copies the parts. */
    public Shape {
        if (streams < 1 || length < 0 || side.values().stream().anyMatch(rows -> rows < 1)) {
            throw new IllegalArgumentException("a shape needs a stream, and a row in each block of side information");
        }
        facts = Collections.unmodifiableMap(new TreeMap<>(facts));
        side = Collections.unmodifiableMap(new TreeMap<>(side));
    }

    /** Returns the shape of one stream, with nothing beside it. */
    public static Shape of(SignalKind kind, int length) {
        return new Shape(kind, 1, length, Map.of(), Map.of());
    }

    /** Returns this with another kind of symbols. */
    public Shape withKind(SignalKind other) {
        return new Shape(other, streams, length, facts, side);
    }

    /** Returns this with another number of streams. */
    public Shape withStreams(int count) {
        return new Shape(kind, count, length, facts, side);
    }

    /** Returns this with another length. */
    public Shape withLength(int symbols) {
        return new Shape(kind, streams, symbols, facts, side);
    }

    /** Returns this with one more fact. */
    public Shape withFact(String name, double value) {
        Map<String, Double> more = new TreeMap<>(facts);
        more.put(name, value);
        return new Shape(kind, streams, length, more, side);
    }

    /** Returns this with one more block of side information, of so many real values in a frame. */
    public Shape withSide(String name, int rows) {
        Map<String, Integer> more = new TreeMap<>(side);
        more.put(name, rows);
        return new Shape(kind, streams, length, facts, more);
    }

    /** Returns the real values of a frame, those of its side information included. */
    public long values() {
        return (kind == SignalKind.COMPLEX ? 2L : 1L) * streams * length
                + side.values().stream().mapToLong(Integer::longValue).sum();
    }

    /** Returns whether another shape has as many streams, and as long ones. */
    public boolean sameSize(Shape other) {
        return streams == other.streams && length == other.length;
    }

    /** Returns the size as a message gives it, such as "2 streams of 168 complex samples". */
    public String words() {
        return (streams == 1 ? "" : streams + " streams of ") + length + " " + kind.words();
    }

    /** Makes a zeroed block of this shape. */
    public Signal newBlock() {
        return kind == SignalKind.BITS ? new Bits(streams * length) : new Samples(this);
    }
}
