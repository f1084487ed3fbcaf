package org.linklab.boss;

/**
 * Two-stage approximate MAP. In each block, each layer takes the free positions that are likeliest to be active, with
 * their nearest amplitudes; then the block of highest score wins. A CRC is only checked at the end.
 */
final class MapDecoder extends BlockSearch {
    private final SparseVector pattern;
    private final double[] activity;

    MapDecoder(BossCode code) {
        super(code);
        pattern = code.labelling.newVector();
        activity = new double[code.length()];
    }

    @Override
    void search(int block) {
        double score = 0;
        for (Layer layer : code.labelling.layers) {
            int last = pattern.freePosition(layer.reachable() - 1, layer.first);
            for (int position = 0; position <= last; position++) {
                activity[position] = activity(layer, z(position));
            }
            for (int e = layer.first; e < layer.first + layer.entries; e++) {
                int position = likeliest(last, e);
                pattern.positions[e] = position;
                pattern.digits[e] = nearest(layer, z(position));
                score += layer.score(pattern.digits[e], z(position));
            }
        }
        long word = score > best ? code.labelling.pack(block, pattern) : Labelling.UNUSED;
        if (word != Labelling.UNUSED) {
            best = score;
            bestWord = word;
        }
    }

    private int likeliest(int last, int taken) {
        int found = -1;
        for (int position = 0; position <= last; position++) {
            if ((found < 0 || activity[position] > activity[found]) && !pattern.takes(position, taken)) {
                found = position;
            }
        }
        return found;
    }

    /** s^2 times the logarithm of the sum over amplitudes of exp(score / s^2). */
    private double activity(Layer layer, double z) {
        double top = layer.score(nearest(layer, z), z);
        if (layer.alphabet.length == 1 || noiseVariance <= 0) {
            return top;
        }
        double sum = 0;
        for (int digit = 0; digit < layer.alphabet.length; digit++) {
            sum += StrictMath.exp((layer.score(digit, z) - top) / noiseVariance);
        }
        return top + noiseVariance * StrictMath.log(sum);
    }

    private static int nearest(Layer layer, double z) {
        int nearest = 0;
        for (int digit = 1; digit < layer.alphabet.length; digit++) {
            nearest = layer.score(digit, z) > layer.score(nearest, z) ? digit : nearest;
        }
        return nearest;
    }
}
