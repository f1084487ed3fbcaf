package org.linklab.lanes;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.linklab.api.VectorPath;

/**
 * The plain and the vector form of a decoder's working state, which give the same results. Each is made when it is
 * first needed, so a process that stays scalar loads no vector class.
 *
 * @param <T> the type of the state
 */
public final class Twins<T> {
    private final Supplier<T> newPlain;
    private final Supplier<T> newVector;
    private @Nullable T plain;
    private @Nullable T vector;

    /** Takes the makers of the two forms. */
    public Twins(Supplier<T> newPlain, Supplier<T> newVector) {
        this.newPlain = newPlain;
        this.newVector = newVector;
    }

    /** Returns the faster form for a set of frames. A lone frame is faster in plain code. */
    public T forFrames(long frames) {
        if (Long.bitCount(frames) > 1 && VectorPath.ready()) {
            if (vector == null) {
                vector = newVector.get();
            }
            return vector;
        }
        if (plain == null) {
            plain = newPlain.get();
        }
        return plain;
    }
}
