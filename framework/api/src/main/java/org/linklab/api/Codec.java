package org.linklab.api;

/** A binary code and its decoder, for a program that wants one frame at a time. Not for several threads at once. */
public final class Codec implements AutoCloseable {
    private final Encoder encoder;
    private final Decoder decoder;
    private final Bits messages;
    private final Bits codewords;
    private final Samples llrs;
    private final BlockDecoder blocks;

    /** Pairs a code with a decoder that was made for it. */
    public Codec(Code code, Decoder decoder) {
        if (code.kind() != SignalKind.BITS) {
            throw new BadInputException("Codec is for binary codes, but this one sends "
                    + code.kind().words() + "; call its Encoder and Decoder with blocks instead");
        }
        this.encoder = code.newEncoder();
        this.decoder = decoder;
        messages = new Bits(code.messageBits());
        codewords = new Bits(code.length());
        blocks = new BlockDecoder(code, decoder);
        llrs = blocks.newInput();
    }

    /** Returns the codeword of a message. Both have a bit per byte. */
    public byte[] encode(byte[] message) {
        requireLength("message bits", message.length, messages.length());
        messages.write(0, message);
        encoder.encode(messages, codewords);
        byte[] codeword = new byte[codewords.length()];
        codewords.read(0, codeword);
        return codeword;
    }

    /** Returns the message decoded from one frame of LLRs; {@link #failed()} gives the decoder's verdict on it. */
    public byte[] decode(float[] frame) {
        requireLength("LLRs", frame.length, llrs.length());
        for (int i = 0; i < frame.length; i++) {
            if (Float.isNaN(frame[i])) {
                throw new BadInputException("LLR " + i + " is NaN; use 0 for a bit of which nothing is known");
            }
        }
        llrs.write(0, frame);

        byte[] message = new byte[messages.length()];
        blocks.decode(llrs, 1L).messages().read(0, message);
        return message;
    }

    /** Returns whether the decoder gave up on the last frame. */
    public boolean failed() {
        return blocks.decisions().failed(0);
    }

    /** Closes the decoder. Only one that keeps threads of its own needs this. */
    @Override
    public void close() {
        decoder.close();
    }

    private static void requireLength(String what, int given, int needed) {
        if (given != needed) {
            throw new BadInputException("the code takes " + needed + " " + what + ", but got " + given);
        }
    }
}
