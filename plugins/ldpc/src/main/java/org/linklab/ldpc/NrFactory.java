package org.linklab.ldpc;

import java.util.function.IntFunction;
import org.linklab.api.Arguments;
import org.linklab.api.BadInputException;
import org.linklab.api.Code;
import org.linklab.api.CodeFactory;

/** What the two forms of the NR LDPC code share: the test that enough bits are sent. */
abstract class NrFactory implements CodeFactory {
    static final int MAX_SENT = 1 << 16;

    /**
     * Returns the code that sends some bits, unless they are too few for belief propagation. A version other than 0 is
     * meant to be combined with another, so it gets only a warning.
     *
     * @param name of the parameter that gives the number of sent bits
     * @param step what that number is a multiple of
     */
    static Code checked(Arguments arguments, String name, int sent, int step, IntFunction<NrLdpcCode> codes) {
        NrLdpcCode code = codes.apply(sent);
        int information = code.messageBits() + code.checkBits();
        if (sent >= information && code.selfDecodable()) {
            return code;
        }
        int fails = sent / step;
        int works = 8 * Math.max(information, sent) / step + 32;
        while (works - fails > 1) {
            int middle = (fails + works) / 2;
            if (middle * step >= information && decodable(codes, middle * step)) {
                works = middle;
            } else {
                fails = middle;
            }
        }
        String fix = name + "=" + works * step + " is enough";
        if (sent < information) {
            throw new BadInputException(name + "=" + sent + " bits cannot carry " + information
                    + (code.checkBits() > 0 ? " bits of payload and CRC; " : " message bits; ") + fix);
        }
        String fault =
                "from these " + sent + " bits alone, bp cannot find the whole message even without noise; " + fix;
        if (code.firstVersion() == 0) {
            throw new BadInputException(fault);
        }
        arguments.warn(fault);
        return code;
    }

    /** A length that has no code is too long for one block, so it counts as enough. */
    private static boolean decodable(IntFunction<NrLdpcCode> codes, int sent) {
        try {
            return codes.apply(sent).selfDecodable();
        } catch (BadInputException e) {
            return true;
        }
    }
}
