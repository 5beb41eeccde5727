package org.flexfolio.runtime.program;

/**
 * A sparse matrix, line by line.
 *
 * @param start where each line's entries begin, and last the number of entries
 * @param index each entry's place along its line
 */
public record Matrix(int[] start, int[] index, double[] value) {
    public int lines() {
        return start.length - 1;
    }

    public double dot(int line, double[] vector) {
        double sum = 0;
        for (int k = start[line]; k < start[line + 1]; k++) {
            sum += value[k] * vector[index[k]];
        }
        return sum;
    }

    /** The same entries by the other index, given the length of a line. */
    public Matrix transposed(int width) {
        int[] begin = new int[width + 1];
        for (int place : index) {
            begin[place + 1]++;
        }
        for (int j = 0; j < width; j++) {
            begin[j + 1] += begin[j];
        }
        int[] next = begin.clone();
        int[] places = new int[index.length];
        double[] values = new double[index.length];
        for (int line = 0; line < lines(); line++) {
            for (int k = start[line]; k < start[line + 1]; k++) {
                int to = next[index[k]]++;
                places[to] = line;
                values[to] = value[k];
            }
        }
        return new Matrix(begin, places, values);
    }
}
