package org.linklab.it;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.linklab.api.Axis;
import org.linklab.kernel.chain.ChainSpec;

/** Draws whole chains. A new family, decoder, modulator or channel belongs in these tables. */
final class RandomChains {
    /** A code with the decoders that suit it. {@code ml} is tried where K or N - K is small. */
    record Family(String code, List<String> decoders) {}

    /** A channel, with the points at which it is perfect, and between which it is interesting. */
    record Link(String modulator, String channel, Axis axis, double perfect, double from, double to) {}

    private static final List<String> TREE = List.of(
            "sc",
            "sc:metric=exact",
            "scl:list=2",
            "scl:list=8",
            "scl:list=24",
            "scl:list=4,metric=exact",
            "parallel-scl:list=2,bits=1",
            "fano:limit=20000",
            "so-scl:list=4",
            "adaptive-scl:list=32",
            "osd:order=1",
            "fallback:first=(so-scl:list=1,reject=0.1),then=(scl:list=4)");

    private static final List<String> GRAPH = List.of(
            "bp:iterations=10",
            "bp:rule=min-sum",
            "bp:rule=min-sum,offset=0.5,schedule=flooding,give-up=off",
            "fallback:first=(bp:iterations=5),then=(osd:order=1)");

    private final SplittableRandom random;

    RandomChains(long seed) {
        random = new SplittableRandom(seed);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    private static List<String> and(List<String> decoders, String... more) {
        return Stream.concat(decoders.stream(), Stream.of(more)).toList();
    }

    /** Any rate, the extreme ones often, at full length or punctured, shortened or repeated. */
    private String size(int checkBits) {
        int n = 1 << between(4, 8);
        int e = pick(List.of(n, n, between(n / 2 + 1, n - 1), between(n + 1, 2 * n)));
        int most = Math.min(n, e) - checkBits;
        int k = pick(List.of(1, Math.max(1, most - 1), between(1, most), between(1, Math.min(most, 12))));
        return "n=" + n + ",k=" + k + (e == n ? "" : ",e=" + e) + ",profile=" + pick(List.of("5g", "ga", "bec"));
    }

    Family family() {
        List<Supplier<Family>> families = List.of(
                () -> new Family("polar:" + size(0), TREE),
                () -> new Family(
                        "ca-polar:crc=crc6," + size(6), and(TREE, "sc-flip:flips=8", "sc-flip:order=2", "fallback")),
                () -> new Family("pac:" + size(0), TREE),
                () -> new Family("spp:blocks=" + pick(List.of("none", "2/1", "4/1+4/3")) + "," + size(0), TREE),
                () -> new Family(
                        "deep-polar:extend=on,e=" + 2 * between(33, 48) + ",k=" + between(8, 56),
                        and(TREE, "scl-ext:list=2", "scl-ext")),
                () -> new Family("deep-polar:n=64,k=" + between(8, 56), and(TREE, "scl-bpc:list=4")),
                () -> new Family("rm:m=" + between(4, 6) + ",r=" + between(1, 3), and(TREE, "ae-sc:size=3")),
                () -> new Family("nr-uci:a=" + between(12, 40) + ",e=" + between(70, 300), TREE),
                () -> new Family("nr-dci:a=" + between(12, 40) + ",e=" + 108 * between(1, 2), TREE),
                () -> new Family(pick(List.of("ebch:n=16,k=11", "ebch:n=32,k=16", "ebch:n=64,k=57")), TREE),
                () -> new Family("nr-uci:a=" + between(3, 11) + ",e=" + between(17, 70), List.of("", "osd")),
                () -> new Family(
                        pick(List.of(
                                "ccsds-ldpc:n=128",
                                "nr-ldpc:k=" + between(12, 60) + ",n=" + between(100, 400),
                                "nr-sch:a=" + between(1, 40) + ",g=" + between(100, 300))),
                        GRAPH),
                () -> new Family(
                        "conv:k=" + between(6, 24)
                                + pick(List.of(
                                        "",
                                        ",termination=zero",
                                        ",termination=none,generators=15+17",
                                        ",puncture=11+10")),
                        List.of("viterbi", "list-viterbi", "osd")),
                () -> new Family(
                        "conv:crc=crc6,k=" + between(1, 24), List.of("list-viterbi", "list-viterbi:list=4", "wava")),
                () -> new Family("lte-tbcc:k=" + between(8, 40) + ",e=" + between(60, 200), List.of("viterbi", "wava")),
                () -> new Family(
                        "lte-turbo:k=" + pick(List.of(40, 64)) + pick(List.of("", ",e=100", ",e=300,rv=2")),
                        List.of("turbo", "turbo:rule=max-log")),
                () -> new Family(
                        pick(List.of("bch:n=15,k=7", "bch:n=50,k=32", "golay:n=23", "golay")),
                        List.of("algebraic", "chase", "osd")),
                () -> new Family("uncoded:n=" + between(1, 40), List.of("hard")),
                () -> new Family(
                        "concat:outer=(rm:m=4,r=2),inner=(polar:n=32,k=" + pick(List.of(8, 16)) + ")",
                        List.of("", "concat:inner=(so-scl:list=2),outer=(ml)", "concat:handover=hard", "osd")));
        return pick(families).get();
    }

    /** A chain that leaves much to the defaults, at a size far from the usual ones. It may well be refused. */
    ChainSpec unusual() {
        int e = pick(List.of(between(2, 40), (1 << between(5, 8)) + between(0, 12), between(40, 700)));
        int k = pick(List.of(between(1, 8), Math.max(1, e - between(0, 12)), e / 3 + 1, between(1, e)));
        String polar = ":k=" + k + ",e=" + e + pick(List.of("", ",crc=crc11", ",crc=crc24c"));
        int m = between(3, 7);
        List<Family> families = List.of(
                new Family(pick(List.of("ca-polar", "pac", "spp", "deep-polar")) + polar, List.of("", "sc", "osd")),
                new Family("polar:k=" + k + ",e=" + e, List.of("", "sc")),
                new Family("rm:m=" + between(7, 9) + ",r=" + between(0, 5), List.of("", "ae-sc:size=2")),
                new Family("nr-sch:a=" + 8 * between(99, 104) + ",g=1200,qm=" + pick(List.of(1, 2, 4, 6)), List.of("")),
                new Family(
                        pick(List.of("nr-ldpc:k=" + k + ",n=" + e, "conv:k=" + k)), List.of("", "scl", "osd:order=1")),
                new Family("lte-turbo:k=" + 8 * between(5, 20), List.of("", "so-scl:list=2")),
                new Family(
                        pick(List.of("bch", "ebch")) + ":n=" + (1 << m) + ",k=" + ((1 << m) - 1 - m * between(1, 9)),
                        List.of("", "scl")));
        Family family = pick(families);
        Link link = link();
        return new ChainSpec(
                family.code(),
                pick(family.decoders()),
                link.modulator(),
                link.channel().replace("length=8", "length=" + pick(List.of(2, 16, 64))),
                pick(List.of(List.of(), List.of(), List.of("interleaver"), List.of("quantiser:bits=" + between(1, 6)))),
                "");
    }

    Link link() {
        String modulator = pick(List.of(
                "bpsk", "bpsk", "qpsk", "8psk", "qam:order=16", "qam:order=256,demapper=max-log", "qam:order=1024"));
        return pick(List.of(
                new Link(modulator, "awgn", Axis.EBN0, 100, -2, 12),
                new Link(modulator, "awgn", Axis.ESN0, 100, -30, 20),
                new Link(
                        modulator,
                        pick(List.of("rayleigh", "rayleigh:fading=block,length=8", "rician")),
                        Axis.EBN0,
                        100,
                        0,
                        60),
                new Link("", "bec", Axis.ERASURE, 0, 0, 1),
                new Link("", "bsc", Axis.CROSSOVER, 0, 0, 0.3)));
    }

    double point(Link link) {
        return pick(List.of(
                link.from, link.to, random.nextDouble(link.from, link.to), random.nextDouble(link.from, link.to)));
    }

    List<String> stages() {
        return pick(List.of(List.of(), List.of(), List.of("interleaver")));
    }
}
