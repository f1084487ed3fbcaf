package org.linklab.boss;

import java.util.stream.Stream;

/**
 * In each block, grows patterns one entry at a time and keeps the S of highest score. The best of all blocks that passes
 * the CRC wins. Within a layer, entries are added from the highest score down, so no pattern arises twice.
 */
final class ListDecoder extends BlockSearch {
    private SparseVector[] paths;
    private SparseVector[] next;
    private final double[] scores;
    /** The best extensions so far, best first. */
    private final double[] offerScores;

    private final int[] offerPaths;
    private final int[] offerPositions;
    private final int[] offerDigits;
    private int offers;

    ListDecoder(BossCode code, int size) {
        super(code);
        paths = Stream.generate(code.labelling::newVector).limit(size).toArray(SparseVector[]::new);
        next = Stream.generate(code.labelling::newVector).limit(size).toArray(SparseVector[]::new);
        scores = new double[size];
        offerScores = new double[size];
        offerPaths = new int[size];
        offerPositions = new int[size];
        offerDigits = new int[size];
    }

    @Override
    void search(int block) {
        int alive = 1;
        scores[0] = 0;
        for (int entry = 0; entry < owners.length; entry++) {
            offers = 0;
            for (int path = 0; path < alive; path++) {
                extend(path, entry);
            }
            alive = accept(entry);
        }
        for (int path = 0; path < alive; path++) {
            long word = code.labelling.pack(block, paths[path]);
            if (code.passes(word)) {
                best = scores[path];
                bestWord = word;
                return;
            }
        }
    }

    private void extend(int path, int entry) {
        Layer layer = owners[entry];
        SparseVector pattern = paths[path];
        int last = pattern.freePosition(layer.reachable() - 1, layer.first);
        int before = entry > layer.first ? pattern.positions[entry - 1] : -1;
        double cap = before < 0 ? Double.POSITIVE_INFINITY : layer.score(pattern.digits[entry - 1], z(before));
        for (int digit = 0; digit < layer.alphabet.length; digit++) {
            for (int position = 0; position <= last; position++) {
                double gain = layer.score(digit, z(position));
                double score = scores[path] + gain;
                if ((offers < scores.length || score > offerScores[offers - 1])
                        && hopeful(score, entry + 1)
                        && (gain < cap || (gain == cap && position > before))
                        && !pattern.takes(position, entry)) {
                    offer(score, path, position, digit);
                }
            }
        }
    }

    private void offer(double score, int path, int position, int digit) {
        offers = Math.min(offers + 1, scores.length);
        int at = offers - 1;
        for (; at > 0 && offerScores[at - 1] < score; at--) {
            offerScores[at] = offerScores[at - 1];
            offerPaths[at] = offerPaths[at - 1];
            offerPositions[at] = offerPositions[at - 1];
            offerDigits[at] = offerDigits[at - 1];
        }
        offerScores[at] = score;
        offerPaths[at] = path;
        offerPositions[at] = position;
        offerDigits[at] = digit;
    }

    private int accept(int entry) {
        for (int i = 0; i < offers; i++) {
            next[i].copy(paths[offerPaths[i]], entry);
            next[i].positions[entry] = offerPositions[i];
            next[i].digits[entry] = offerDigits[i];
            scores[i] = offerScores[i];
        }
        SparseVector[] spare = paths;
        paths = next;
        next = spare;
        return offers;
    }
}
