package org.linklab.polar;

import org.linklab.api.coding.Crc;
import org.osgi.annotation.versioning.ConsumerType;

/** Check bits that follow the message, each an affine function of it. A list decoder tests them at the end. */
@ConsumerType
public interface OuterCheck {
    /** Returns the number of check bits, at most 64. */
    int bits();

    /** Writes the check bits into {@code data} after its first {@code messageBits} words, each a bit of 64 frames. */
    void append(long[] data, int messageBits);

    /** Returns a CRC over the whole message. */
    static OuterCheck of(Crc crc) {
        return new OuterCheck() {
            @Override
            public int bits() {
                return crc.bits();
            }

            @Override
            public void append(long[] data, int messageBits) {
                crc.compute(data, 0, messageBits, data, messageBits);
            }
        };
    }
}
