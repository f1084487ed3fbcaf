package org.linklab.composite;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.linklab.api.BadInputException;
import org.linklab.api.Bits;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.SignalKind;
import org.linklab.api.coding.LinearCode;

/** An outer codeword, cut into the messages of one or more inner codewords. It is linear if both codes are. */
record ConcatenatedCode(Code outer, Code inner) implements Code {
    ConcatenatedCode {
        if (outer.kind() != SignalKind.BITS || inner.kind() != SignalKind.BITS) {
            throw new BadInputException("both codes must be binary; choose codes whose codewords are bits");
        }
        if (outer.length() % inner.messageBits() != 0) {
            throw new BadInputException("the outer code sends " + outer.length() + " bits, and the inner one takes "
                    + inner.messageBits() + "; give the inner code k=" + outer.length() + ", or a divisor of that");
        }
    }

    int blocks() {
        return outer.length() / inner.messageBits();
    }

    @Override
    public int messageBits() {
        return outer.messageBits();
    }

    @Override
    public int length() {
        return (int) Math.min(Integer.MAX_VALUE, (long) blocks() * inner.length());
    }

    @Override
    public int checkBits() {
        return outer.checkBits();
    }

    @Override
    public Encoder newEncoder() {
        Encoder first = outer.newEncoder();
        Encoder second = inner.newEncoder();
        Bits between = new Bits(outer.length());
        Bits part = new Bits(inner.messageBits());
        Bits sent = new Bits(inner.length());
        return (messages, codewords) -> {
            first.encode(messages, between);
            for (int block = 0; block < blocks(); block++) {
                System.arraycopy(between.words(), block * part.length(), part.words(), 0, part.length());
                second.encode(part, sent);
                System.arraycopy(sent.words(), 0, codewords.bits().words(), block * sent.length(), sent.length());
            }
        };
    }

    @Override
    public String defaultDecoder() {
        return "concat:outer=(" + outer.defaultDecoder() + "),inner=(" + inner.defaultDecoder() + ")";
    }

    @Override
    public Map<String, String> properties() {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("outer", "(" + outer.length() + "," + outer.messageBits() + ")");
        outer.properties().forEach((key, value) -> properties.put("outer " + key, value));
        properties.put("inner", blocks() + " x (" + inner.length() + "," + inner.messageBits() + ")");
        inner.properties().forEach((key, value) -> properties.put("inner " + key, value));
        return properties;
    }

    @Override
    public <V> Optional<V> view(Class<V> type) {
        boolean linear = type == LinearCode.class
                && outer.view(type).isPresent()
                && inner.view(type).isPresent();
        return linear ? Optional.of(type.cast(new Linear(this))) : Code.super.view(type);
    }

    private record Linear(Code whole) implements LinearCode {
        @Override
        public int messageBits() {
            return whole.messageBits();
        }

        @Override
        public int length() {
            return whole.length();
        }

        @Override
        public Encoder newEncoder() {
            return whole.newEncoder();
        }
    }
}
