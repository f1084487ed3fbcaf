package org.linklab.hardware;

import java.util.BitSet;
import java.util.List;

/** A list decoder of one frame. */
interface Search {
    /** Returns the inputs of each final path as bits, by rising metric. Paths of equal metric keep their order. */
    List<BitSet> run(int[] llrs);
}
