package org.linklab.deeppolar;

import java.util.Arrays;
import org.linklab.api.coding.Crc;

/**
 * One transform of a deep polar code. Its inputs are information bits (the paper's set I), the output of the next
 * inner layer (the connection set A), and zeros. Both sets are by increasing index.
 *
 * @param crc covers this layer's information bits, and takes the last of their places
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Layer(int length, int[] information, int[] connection, Crc crc) {
    /** Returns how many bits of the message and its CRC this layer carries. */
    int payload() {
        return information.length - crc.bits();
    }

    boolean connects(int input) {
        return Arrays.binarySearch(connection, input) >= 0;
    }

    boolean frozen(int input) {
        return Arrays.binarySearch(information, input) < 0 && !connects(input);
    }
}
