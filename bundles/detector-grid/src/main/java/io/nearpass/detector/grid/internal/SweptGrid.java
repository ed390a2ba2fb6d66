package io.nearpass.detector.grid.internal;

import java.util.Arrays;

/**
 * The broad phase: finds the pairs of items whose boxes and radial intervals both overlap, without allocating.
 *
 * <p>Items go into every cell that their box touches, in order of their least radius, and each cell is swept along the
 * radius. The grid wraps round, so it covers all space with few cells: items that share a cell only by wrapping are
 * told apart by radius or by their boxes.
 */
final class SweptGrid {
    private static final int SIDE = 16;
    private static final int WRAP = SIDE - 1;
    private static final int CELLS = SIDE * SIDE * SIDE;

    /** Radii are ranked by the leading bits of their floating-point form, in steps of 1 km in low orbit. */
    private static final int RANKS = 1 << 15;

    private static final int RANK_SHIFT = 40;
    private static final long LOWEST_RANK = Double.doubleToRawLongBits(1 << 22) >> RANK_SHIFT;

    /** Each item has its least x, y, z, its greatest x, y, z, and its least and greatest radius. */
    private static final int FIELDS = 8;

    private final double cellsPerMetre;
    private final double[] extents;
    private final int[] ids;
    private final int[] ranks;
    private final int[] blocks;
    private final int[] byRadius;
    private final int[] rankStarts = new int[RANKS + 1];
    private final int[] cellEnds = new int[CELLS + 1];
    private int[] entries;
    private int size;

    /** Receives each overlapping pair once. */
    @FunctionalInterface
    interface PairSink {
        void accept(int lowerId, int higherId);
    }

    SweptGrid(int capacity, double cellSize) {
        cellsPerMetre = 1 / cellSize;
        extents = new double[FIELDS * capacity];
        ids = new int[capacity];
        ranks = new int[2 * capacity];
        blocks = new int[capacity];
        byRadius = new int[capacity];
        entries = new int[3 * capacity];
    }

    void clear() {
        size = 0;
    }

    /** Adds the box around two points, each x, y, z at an offset in its array, with a margin on all sides. */
    void add(int id, double[] from, double[] to, int offset, double margin, double minRadius, double maxRadius) {
        int base = FIELDS * size;
        int block = 0;
        for (int axis = 0; axis < 3; axis++) {
            double middle = (from[offset + axis] + to[offset + axis]) / 2;
            double half = Math.abs(to[offset + axis] - from[offset + axis]) / 2 + margin;
            extents[base + axis] = middle - half;
            extents[base + 3 + axis] = middle + half;
            long first = cell(middle - half);
            int more = (int) Math.min(WRAP, cell(middle + half) - first);
            block = block << 8 | more << 4 | ((int) first & WRAP);
        }
        extents[base + 6] = minRadius;
        extents[base + 7] = maxRadius;
        ranks[2 * size] = rank(minRadius);
        ranks[2 * size + 1] = rank(maxRadius);
        blocks[size] = block;
        ids[size++] = id;
    }

    void forEachOverlap(PairSink sink) {
        sortByRadius();
        Arrays.fill(cellEnds, 0);
        for (int item = 0; item < size; item++) {
            visitCells(item, false);
        }
        int total = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            int count = cellEnds[cell];
            cellEnds[cell] = total;
            total += count;
        }
        if (total > entries.length) {
            entries = new int[total + total / 4];
        }
        for (int i = 0; i < size; i++) {
            visitCells(byRadius[i], true);
        }
        for (int cell = 0, start = 0; cell < CELLS; start = cellEnds[cell++]) {
            sweep(cell, start, cellEnds[cell], sink);
        }
    }

    private void sortByRadius() {
        Arrays.fill(rankStarts, 0);
        for (int item = 0; item < size; item++) {
            rankStarts[ranks[2 * item] + 1]++;
        }
        for (int rank = 0; rank < RANKS; rank++) {
            rankStarts[rank + 1] += rankStarts[rank];
        }
        for (int item = 0; item < size; item++) {
            byRadius[rankStarts[ranks[2 * item]]++] = item;
        }
    }

    /** Counts an item in each of its cells, and stores it if asked. A block packs first cell and extent by axis. */
    private void visitCells(int item, boolean store) {
        int block = blocks[item];
        for (int i = block >> 20 & WRAP; i >= 0; i--) {
            int x = ((block >> 16) + i) & WRAP;
            for (int j = block >> 12 & WRAP; j >= 0; j--) {
                int xy = x * SIDE + (((block >> 8) + j) & WRAP);
                for (int k = block >> 4 & WRAP; k >= 0; k--) {
                    int slot = cellEnds[xy * SIDE + ((block + k) & WRAP)]++;
                    if (store) {
                        entries[slot] = item;
                    }
                }
            }
        }
    }

    private void sweep(int cell, int start, int end, PairSink sink) {
        for (int i = start; i < end; i++) {
            int a = entries[i];
            int top = ranks[2 * a + 1];
            for (int j = i + 1; j < end && ranks[2 * entries[j]] <= top; j++) {
                int b = entries[j];
                if (overlap(FIELDS * a, FIELDS * b) && homeCell(FIELDS * a, FIELDS * b) == cell) {
                    sink.accept(Math.min(ids[a], ids[b]), Math.max(ids[a], ids[b]));
                }
            }
        }
    }

    /** Makes all comparisons, since a branch on any one of them is unpredictable and costs more. */
    @SuppressWarnings("ShortCircuitBoolean")
    private boolean overlap(int a, int b) {
        double[] e = extents;
        return e[a] <= e[b + 3]
                & e[b] <= e[a + 3]
                & e[a + 1] <= e[b + 4]
                & e[b + 1] <= e[a + 4]
                & e[a + 2] <= e[b + 5]
                & e[b + 2] <= e[a + 5]
                & e[a + 6] <= e[b + 7]
                & e[b + 6] <= e[a + 7];
    }

    /** Returns the one cell that reports a pair: that of the lowest corner of the two boxes' intersection. */
    private int homeCell(int a, int b) {
        int home = 0;
        for (int axis = 0; axis < 3; axis++) {
            home = home * SIDE + ((int) cell(Math.max(extents[a + axis], extents[b + axis])) & WRAP);
        }
        return home;
    }

    private long cell(double coordinate) {
        return (long) Math.floor(coordinate * cellsPerMetre);
    }

    private static int rank(double radius) {
        long rank = (Double.doubleToRawLongBits(radius) >> RANK_SHIFT) - LOWEST_RANK;
        return (int) Math.max(0, Math.min(RANKS - 1, rank));
    }
}
