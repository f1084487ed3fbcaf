package org.linklab.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Turns a block of messages into codewords. To work a frame at a time, extend {@link FrameEncoder}. */
@ConsumerType
public interface Encoder extends Part {
    /** Overwrites {@code codewords}, which has the code's kind and length, and leaves the messages unchanged. */
    void encode(Bits messages, Signal codewords);
}
