package org.linklab.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns a received block into messages. To work a frame at a time, extend {@link FrameDecoder}. */
@ConsumerType
public interface Decoder extends Part, AutoCloseable {
    /**
     * Decodes some frames of a block. A frame's result must depend on that frame's values alone.
     *
     * @param received LLRs for a binary code, the channel's samples for any other; to be left unchanged
     * @param frames the set of frames that the caller will read, bit f for frame f; the other frames hold valid
     *     numbers, and may be decoded or skipped
     * @param decisions where the results go; arrives with no frame marked as failed
     */
    void decode(Samples received, long frames, Decisions decisions);

    /** Returns whether a decoder of samples heeds their gains. If not, it is refused on a fading channel. */
    default boolean usesGains() {
        return false;
    }

    /**
     * Returns an optional ability, such as {@link SoftOutput}, {@link Confidence}, {@link ListOutput} or
     * {@link NamedCounters}. A decoder offers one by implementing its interface, or by overriding this method. Ask before
     * decoding: a decoder may leave out the work for an ability that nobody has asked for. Asking changes no decision.
     */
    @Override
    default <A> Optional<A> ability(Class<A> type) {
        return Part.super.ability(type);
    }

    /** Releases what the decoder holds besides memory, such as threads. */
    @Override
    default void close() {}
}
