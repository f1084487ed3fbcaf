package org.linklab.api.analysis;

import java.io.Serializable;
import java.util.Map;

/**
 * One unbiased estimate of a block error rate, independent of all others.
 *
 * @param figures by the names here, of which only {@link #BLER} is needed, and by any others
 * @param floors error rates that the true one cannot be below, by what gives them; an estimate below one is in doubt
 */
public record Replica(Map<String, Double> figures, Map<String, Double> floors) implements Serializable {
    /** The block error rate. */
    public static final String BLER = "bler";
    /** Its part that the decoder does not report. */
    public static final String UNDETECTED = "undetected";
    /** Its part in which the decoder's word is likelier than the one sent. */
    public static final String ML = "ml";
    /** Its part in which the two are equally likely. */
    public static final String TIES = "ties";
    /** The mean number of wrong message bits in a frame. */
    public static final String BIT_ERRORS = "bit_errors";
    /** Followed by a number, the rate of undetected errors whose word lies at that distance. */
    public static final String DISTANCE = "distance_";
    /** The frames that were decoded for it. linklab fills this in. */
    public static final String DECODINGS = "decodings";
    /** The light words that were favoured. */
    public static final String LIGHT_WORDS = "light_words";

    /** Copies the parts. */
    public Replica {
        figures = Map.copyOf(figures);
        floors = Map.copyOf(floors);
    }
}
