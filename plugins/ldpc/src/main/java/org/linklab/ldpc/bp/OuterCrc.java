package org.linklab.ldpc.bp;

/** The view of a code whose CRC lies in columns of its parity-check matrix. The CRC then says which frames failed. */
public interface OuterCrc {
    /** Returns the frames whose CRC is wrong, given a word of hard decisions for each column. */
    long crcFailures(long[] columns);
}
