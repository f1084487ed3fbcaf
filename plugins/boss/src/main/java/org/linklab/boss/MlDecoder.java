package org.linklab.boss;

/** Exact maximum likelihood: the message of highest score, and the lowest of those that tie. */
final class MlDecoder extends BlockSearch {
    private final Codebook book;

    MlDecoder(BossCode code, Codebook book) {
        super(code);
        this.book = book;
    }

    @Override
    void search(int block) {
        for (int run = book.blocks[block]; run < book.blocks[block + 1]; run++) {
            double first = score(book.runs[run], 0);
            if (hopeful(first, 1)) {
                searchRun(run, first);
            }
        }
    }

    private void searchRun(int run, double first) {
        for (int message = book.runs[run]; message < book.runs[run + 1]; message++) {
            double score = first;
            for (int e = 1; e < owners.length; e++) {
                score += score(message, e);
            }
            if (score > best) {
                best = score;
                bestWord = code.word(message);
            }
        }
    }

    private double score(int message, int entry) {
        int at = message * owners.length + entry;
        return owners[entry].score(book.digits[at], z(book.positions[at]));
    }
}
