package org.linklab.polar;

import java.util.List;
import java.util.Optional;
import org.linklab.api.Code;
import org.linklab.api.PeerWork;
import org.linklab.api.Spec;
import org.linklab.api.coding.Crc;
import org.osgi.annotation.versioning.ConsumerType;

/** Matches a list decoder with AFF3CT's fastest one for the polar code of the same N, K and CRC, in 5G order. */
@ConsumerType
public interface PolarPeerWork extends PeerWork {
    @Override
    default Optional<Setting> nearest(String peer, Code code, Spec decoder) {
        int n = code.length();
        if (!peer.equals(AFF3CT) || n < 32 || n > 1024 || Integer.bitCount(n) != 1) {
            return Optional.empty();
        }
        String list = decoder.values().getOrDefault("list", "1");
        Crc crc = Crc.parse(code.properties().getOrDefault("crc", "none"));
        String arguments = "-C POLAR -N " + n + " -K " + (code.messageBits() + crc.bits())
                + (crc.bits() == 0
                        ? ""
                        : " --crc-poly 0x" + Long.toHexString(crc.polynomial() ^ (1L << crc.bits())) + " --crc-size "
                                + crc.bits() + " --crc-implem FAST")
                + (list.equals("1")
                        ? " -D SC --dec-simd INTER -p 16 --qnt-implem FAST"
                        : " -D SCL -L " + list + " --dec-simd INTRA")
                + " --enc-fb-gen-method 5G --dec-implem FAST";
        String name = "5G (" + n + "," + code.messageBits() + ")" + (crc.bits() == 0 ? "" : " " + crc)
                + (list.equals("1") ? " SC" : " list " + list);
        return Optional.of(new Setting(name, List.of(arguments.split(" ", -1))));
    }

    /** The adaptive decoder doubles its list until a word passes the CRC, so it accepts words that the full list would not. */
    @Override
    default Optional<Setting> approximate(String peer, Code code, Spec decoder) {
        return nearest(peer, code, decoder)
                .filter(full -> code.checkBits() > 0 && full.arguments().contains("SCL"))
                .filter(full -> !"off".equals(decoder.values().get("shortcuts")))
                .map(full -> new Setting(
                        full.name() + ", adaptive (its decisions differ)",
                        full.arguments().stream()
                                .map(word -> word.equals("SCL") ? "ASCL" : word)
                                .toList()));
    }
}
