package org.linklab.kernel.chain;

import java.io.Serializable;

/**
 * What the variance of HARQ's throughput needs.
 *
 * @param squares the sum over the frames of the square of their channel uses; 0 if that is not known
 * @param ofErrors the channel uses of the frames that ended in a block error
 */
public record UseMoments(long squares, long ofErrors) implements Serializable {
    public static final UseMoments NONE = new UseMoments(0, 0);

    /** Returns the sums over two stretches of frames. They are not known if either is not, or if they overflow. */
    UseMoments plus(UseMoments other) {
        return squares == 0 || other.squares == 0 || squares + other.squares < 0
                ? NONE
                : new UseMoments(squares + other.squares, ofErrors + other.ofErrors);
    }
}
