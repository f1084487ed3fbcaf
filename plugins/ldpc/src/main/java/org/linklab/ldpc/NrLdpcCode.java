package org.linklab.ldpc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linklab.api.Encoder;
import org.linklab.api.coding.Crc;
import org.linklab.api.coding.IncrementalRedundancy;
import org.linklab.api.coding.LinearCode;
import org.linklab.api.coding.ParityChecks;
import org.linklab.api.coding.SparseMatrix;
import org.linklab.lanes.RedundancyVersions;
import org.linklab.ldpc.bp.OuterCrc;

/**
 * An NR LDPC code as it is sent, in one or more redundancy versions. Its H has the blocks side by side. It leaves out
 * the fillers, and each extension parity bit that is not sent, with its row.
 */
final class NrLdpcCode implements LinearCode, ParityChecks, OuterCrc {
    private final TransportBlock transport;
    private final LiftedGraph graph;
    private final Selection selection;
    private final Optional<Allocation> allocation;
    private final List<Integer> versions;

    /** For each sent bit, its block and its column in the mother code. */
    private final int[] sentBlocks;

    private final int[] sentBits;

    /** For each block and column of the mother code, the column of H, or -1. */
    private final int[][] places;

    private final SparseMatrix checks;

    NrLdpcCode(TransportBlock transport, Selection selection, List<Integer> versions, Optional<Allocation> allocation) {
        this.transport = transport;
        this.selection = selection;
        this.allocation = allocation;
        this.versions = versions;
        graph = transport.graph();
        sentBlocks = new int[selection.length() * versions.size()];
        sentBits = new int[sentBlocks.length];
        boolean[][] sent = new boolean[transport.blocks()][graph.columns];
        int at = 0;
        for (int version : versions) {
            for (int block = 0; block < sent.length; block++) {
                for (int column : selection.columns(transport, block, version)) {
                    sent[block][column] = true;
                    sentBlocks[at] = block;
                    sentBits[at++] = column;
                }
            }
        }
        places = new int[sent.length][graph.columns];
        List<int[]> rows = new ArrayList<>();
        int columns = 0;
        for (int block = 0; block < sent.length; block++) {
            int[] place = places[block];
            for (int column = 0; column < graph.columns; column++) {
                boolean kept = sent[block][column] || !(graph.isFiller(column) || graph.isExtension(column));
                place[column] = kept ? columns++ : -1;
            }
            IntStream.range(graph.firstParity, graph.columns)
                    .filter(parity -> place[parity] >= 0)
                    .forEach(parity -> rows.add(Arrays.stream(graph.rowOf(parity))
                            .map(column -> place[column])
                            .toArray()));
        }
        checks = SparseMatrix.of(columns, rows.toArray(int[][]::new));
    }

    @Override
    public int messageBits() {
        return transport.payload();
    }

    @Override
    public int length() {
        return sentBits.length;
    }

    @Override
    public int checkBits() {
        return transport.blocks() * graph.information - transport.payload();
    }

    @Override
    public String defaultDecoder() {
        return "bp";
    }

    @Override
    public String defaultModulator() {
        return allocation.map(given -> given.mcs().modulator()).orElse("");
    }

    @Override
    public Map<String, String> modulatorDefaults() {
        return allocation.map(Allocation::grid).orElse(Map.of());
    }

    @Override
    public SparseMatrix checkMatrix() {
        return checks;
    }

    @Override
    public int[] sentColumns() {
        return IntStream.range(0, length())
                .map(i -> places[sentBlocks[i]][sentBits[i]])
                .toArray();
    }

    @Override
    public Optional<int[]> messageColumns() {
        return Optional.of(IntStream.range(0, messageBits()).map(this::columnOf).toArray());
    }

    /** Returns the column of H that holds a bit of the payload or of its CRC. */
    private int columnOf(int bit) {
        return places[bit / transport.share()][bit % transport.share()];
    }

    @Override
    public Encoder newEncoder() {
        long[] payload = new long[messageBits() + transport.crc().bits()];
        long[][] words = new long[transport.blocks()][graph.columns];
        int end = Arrays.stream(sentBits).max().orElseThrow() + 1;
        int share = transport.share();
        return (messages, codewords) -> {
            System.arraycopy(messages.words(), 0, payload, 0, messageBits());
            transport.crc().compute(payload, 0, messageBits(), payload, messageBits());
            for (int block = 0; block < words.length; block++) {
                System.arraycopy(payload, block * share, words[block], 0, share);
                transport.blockCrc().compute(words[block], 0, share, words[block], share);
                graph.encode(words[block], end);
            }
            long[] out = codewords.bits().words();
            for (int i = 0; i < out.length; i++) {
                out[i] = words[sentBlocks[i]][sentBits[i]];
            }
        };
    }

    @Override
    public long crcFailures(long[] columns) {
        long[] payload = new long[messageBits() + transport.crc().bits()];
        Arrays.setAll(payload, bit -> columns[columnOf(bit)]);
        long failures = failures(transport.crc(), payload, 0, payload.length);
        for (int[] place : places) {
            failures |= failures(transport.blockCrc(), columns, place[0], graph.information);
        }
        return failures;
    }

    /** Bits that end in their own CRC have a CRC of 0. */
    private static long failures(Crc crc, long[] bits, int from, int count) {
        long[] remainder = new long[crc.bits()];
        crc.compute(bits, from, count, remainder, 0);
        return Arrays.stream(remainder).reduce(0, (a, b) -> a | b);
    }

    int firstVersion() {
        return versions.get(0);
    }

    /** Returns whether belief propagation finds every information bit when all that is sent arrives without noise. */
    boolean selfDecodable() {
        BitSet known = new BitSet();
        Arrays.stream(sentColumns()).forEach(known::set);
        for (int before = -1; before < known.cardinality(); ) {
            before = known.cardinality();
            for (int row = 0; row < checks.rows(); row++) {
                int[] unknown = Arrays.stream(checks.row(row))
                        .filter(column -> !known.get(column))
                        .toArray();
                if (unknown.length == 1) {
                    known.set(unknown[0]);
                }
            }
        }
        return Arrays.stream(places).allMatch(place -> known.nextClearBit(place[0]) >= place[0] + graph.information);
    }

    @Override
    public <V> Optional<V> view(Class<V> type) {
        if (type == IncrementalRedundancy.class && versions.size() == 1) {
            return Optional.of(type.cast(new RedundancyVersions(
                    versions.get(0),
                    selection.length(),
                    all -> new NrLdpcCode(transport, selection, all, allocation))));
        }
        return type == OuterCrc.class && checkBits() == 0 ? Optional.empty() : LinearCode.super.view(type);
    }

    @Override
    public Map<String, String> properties() {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("crc", transport.crc().toString());
        properties.put("blocks", Integer.toString(transport.blocks()));
        properties.put("base graph", Integer.toString(graph.baseGraph));
        properties.put("lifting size", Integer.toString(graph.lifting));
        properties.put("fillers in a block", Integer.toString(graph.firstParity - graph.information));
        properties.put("decoded graph", checks.rows() + " checks on " + checks.columns() + " bits");
        return properties;
    }
}
