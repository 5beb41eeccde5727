package org.flexfolio.data.series;

import java.util.Arrays;

/** A growing list of doubles in blocks, so that growing never copies it. */
final class Values {
    private static final int SHIFT = 13;
    private static final int MASK = (1 << SHIFT) - 1;

    private double[][] blocks = new double[8][];
    private int size;

    /** Returns the value's index. */
    int add(double value) {
        int block = size >> SHIFT;
        if ((size & MASK) == 0) {
            blocks = block < blocks.length ? blocks : Arrays.copyOf(blocks, block * 2);
            blocks[block] = new double[MASK + 1];
        }
        blocks[block][size & MASK] = value;
        return size++;
    }

    double get(int index) {
        return blocks[index >> SHIFT][index & MASK];
    }

    int size() {
        return size;
    }
}
