package org.linklab.algebraic;

import java.util.Arrays;

/**
 * Corrects a BCH code. The syndromes are the word's values at alpha^1 to alpha^2t. Their shortest recurrence is the
 * error locator, whose roots are the inverses of alpha^e for each wrong coefficient e. Position i holds coefficient
 * n - 1 - i.
 */
final class BerlekampMassey implements Corrector {
    private final GaloisField field;
    private final int radius;
    private final int length;
    private final int[] syndromes;
    private final int[] locator;
    private final int[] previous;
    private final int[] spare;

    BerlekampMassey(GaloisField field, int radius, int length) {
        this.field = field;
        this.radius = radius;
        this.length = length;
        syndromes = new int[2 * radius + 1];
        locator = new int[radius + 1];
        previous = new int[radius + 1];
        spare = new int[radius + 1];
    }

    @Override
    public int radius() {
        return radius;
    }

    @Override
    public double steps() {
        return 1.6 * length * radius;
    }

    @Override
    public void clear() {
        Arrays.fill(syndromes, 0);
    }

    @Override
    public void flip(int position) {
        int step = 2 * (length - 1 - position) % field.order;
        for (int j = 1, exponent = length - 1 - position; j < syndromes.length; j += 2) {
            syndromes[j] ^= field.power(exponent);
            exponent += exponent + step < field.order ? step : step - field.order;
        }
    }

    @Override
    public int locate(int[] errors) {
        for (int j = 2; j < syndromes.length; j += 2) {
            syndromes[j] = field.times(syndromes[j / 2], syndromes[j / 2]);
        }
        int degree = findLocator();
        return degree == FAILED || findRoots(degree, errors) != degree ? FAILED : degree;
    }

    /** For a binary code every second discrepancy is 0, so only the odd syndromes are tried. */
    private int findLocator() {
        Arrays.fill(locator, 0);
        Arrays.fill(previous, 0);
        locator[0] = 1;
        previous[0] = 1;
        int degree = 0;
        int previousDiscrepancy = 1;
        for (int j = 1, shift = 1; j < syndromes.length; j += 2, shift += 2) {
            int discrepancy = 0;
            for (int i = 0; i <= degree; i++) {
                discrepancy ^= field.times(locator[i], syndromes[j - i]);
            }
            if (discrepancy == 0) {
                continue;
            }
            System.arraycopy(locator, 0, spare, 0, spare.length);
            int factor = field.over(discrepancy, previousDiscrepancy);
            for (int i = shift; i <= radius; i++) {
                locator[i] ^= field.times(factor, previous[i - shift]);
            }
            if (2 * degree < j) {
                degree = j - degree;
                if (degree > radius) {
                    return FAILED;
                }
                System.arraycopy(spare, 0, previous, 0, spare.length);
                previousDiscrepancy = discrepancy;
                shift = 0;
            }
        }
        return degree;
    }

    /** Chien's search, over the positions that a shortened code has. It keeps the logarithm of each term. */
    private int findRoots(int degree, int[] errors) {
        int[] logs = spare;
        for (int i = 1; i <= degree; i++) {
            logs[i] = field.log(locator[i]);
        }
        int found = 0;
        for (int position = length - 1; position >= 0 && found < degree; position--) {
            int value = 1;
            for (int i = 1; i <= degree; i++) {
                value ^= locator[i] == 0 ? 0 : field.power(logs[i]);
                logs[i] += logs[i] < i ? field.order - i : -i;
            }
            if (value == 0) {
                errors[found++] = position;
            }
        }
        return found;
    }
}
