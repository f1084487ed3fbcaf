package org.linklab.polar;

import java.util.Map;
import java.util.Optional;
import org.linklab.api.Code;
import org.linklab.api.Encoder;
import org.linklab.api.coding.BitChannels;

/** A code in which the zero message is not the zero word. It offers only the views that do not take it to be linear. */
record AffineCode(PolarCode polar) implements Code {
    @Override
    public int messageBits() {
        return polar.messageBits();
    }

    @Override
    public int length() {
        return polar.length();
    }

    @Override
    public int checkBits() {
        return polar.checkBits();
    }

    @Override
    public Encoder newEncoder() {
        return polar.newEncoder();
    }

    @Override
    public Map<String, String> properties() {
        return polar.properties();
    }

    @Override
    public <V> Optional<V> view(Class<V> type) {
        return type == PolarStructure.class || type == BitChannels.class ? polar.view(type) : Code.super.view(type);
    }
}
