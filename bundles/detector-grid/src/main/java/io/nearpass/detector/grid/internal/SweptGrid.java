package io.nearpass.detector.grid.internal;

import java.util.Arrays;

/**
 * The broad phase: finds the pairs of items whose boxes and radial intervals both overlap, without allocating.
 *
 * <p>Items go into every cell that their box touches, in order of their least radius, and each cell is swept along the
 * radius. The grid wraps round, so it covers all space with few cells: items that share a cell only by wrapping are
 * told apart by radius or by their boxes. Extents are whole numbers of a small unit, rounded outwards.
 */
final class SweptGrid {
    private static final int SIDE = 16;
    private static final int WRAP = SIDE - 1;
    private static final int CELLS = SIDE * SIDE * SIDE;

    /** A cell's edge is two to this power in units: 61 m for a cell of 1000 km. */
    private static final int CELL_BITS = 14;

    /** Extents are cut off here, in units, so that their differences cannot overflow. */
    private static final double FAR = 1 << 29;

    /** Radii are ranked in steps of this many bits of units, and all beyond the last rank share it. */
    private static final int RANK_BITS = 4;

    private static final int RANKS = 1 << 16;

    /** Each item has its least x, y, z and radius, and then its greatest. */
    private static final int FIELDS = 8;

    private final double unitsPerMetre;
    private final int[] extents;
    private final int[] ids;
    private final int[] sorted;
    private final int[] sortedIds;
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
        unitsPerMetre = (1 << CELL_BITS) / cellSize;
        extents = new int[FIELDS * capacity];
        sorted = new int[FIELDS * capacity];
        ids = new int[capacity];
        sortedIds = new int[capacity];
        entries = new int[3 * capacity];
    }

    void clear() {
        size = 0;
    }

    /** Adds the box around two points, each x, y, z at an offset in its array, with a margin. Ids must ascend. */
    void add(int id, double[] from, double[] to, int offset, double margin, double minRadius, double maxRadius) {
        int base = FIELDS * size;
        for (int axis = 0; axis < 3; axis++) {
            double middle = (from[offset + axis] + to[offset + axis]) / 2;
            double half = Math.abs(to[offset + axis] - from[offset + axis]) / 2 + margin;
            extents[base + axis] = units(middle - half) - 1;
            extents[base + 4 + axis] = units(middle + half) + 1;
        }
        extents[base + 3] = units(minRadius) - 1;
        extents[base + 7] = units(maxRadius) + 1;
        ids[size++] = id;
    }

    /** Reports the pairs that have an id below a limit. */
    void forEachOverlapOfFirst(int limit, PairSink sink) {
        for (int a = 0; a < size && ids[a] < limit; a++) {
            for (int b = a + 1; b < size; b++) {
                if (overlap(extents, FIELDS * a, FIELDS * b)) {
                    sink.accept(ids[a], ids[b]);
                }
            }
        }
    }

    void forEachOverlap(PairSink sink) {
        sortByRadius();
        Arrays.fill(cellEnds, 0);
        for (int item = 0; item < size; item++) {
            visitCells(FIELDS * item, false);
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
        for (int item = 0; item < size; item++) {
            visitCells(FIELDS * item, true);
        }
        for (int cell = 0, start = 0; cell < CELLS; start = cellEnds[cell++]) {
            sweep(cell, start, cellEnds[cell], sink);
        }
    }

    private void sortByRadius() {
        Arrays.fill(rankStarts, 0);
        for (int item = 0; item < size; item++) {
            rankStarts[rank(extents[FIELDS * item + 3]) + 1]++;
        }
        for (int rank = 0; rank < RANKS; rank++) {
            rankStarts[rank + 1] += rankStarts[rank];
        }
        for (int item = 0; item < size; item++) {
            int place = rankStarts[rank(extents[FIELDS * item + 3])]++;
            for (int field = 0; field < FIELDS; field++) {
                sorted[FIELDS * place + field] = extents[FIELDS * item + field];
            }
            sortedIds[place] = ids[item];
        }
    }

    /** Counts an item in each of its cells, and stores it if asked. */
    private void visitCells(int at, boolean store) {
        int x = sorted[at] >> CELL_BITS;
        int y = sorted[at + 1] >> CELL_BITS;
        int z = sorted[at + 2] >> CELL_BITS;
        int moreX = (sorted[at + 4] >> CELL_BITS) - x;
        int moreY = (sorted[at + 5] >> CELL_BITS) - y;
        int moreZ = (sorted[at + 6] >> CELL_BITS) - z;
        int spanX = Math.min(moreX, WRAP) + 1;
        int spanY = Math.min(moreY, WRAP) + 1;
        // One flat loop, since the ends of three nested ones would each be mispredicted.
        int i = 0;
        int j = 0;
        int k = 0;
        for (int left = spanX * spanY * (Math.min(moreZ, WRAP) + 1); left > 0; left--) {
            int slot = cellEnds[cell(x + i, y + j, z + k)]++;
            if (store) {
                entries[slot] = at;
            }
            int carry = (spanX - 2 - i) >>> 31;
            i = (i + 1) & (carry - 1);
            j += carry;
            carry = (spanY - 1 - j) >>> 31;
            j &= carry - 1;
            k += carry;
        }
    }

    private void sweep(int cell, int start, int end, PairSink sink) {
        int[] e = sorted;
        for (int i = start; i < end; i++) {
            int a = entries[i];
            int top = rank(e[a + 7]) == RANKS - 1 ? Integer.MAX_VALUE : Math.max(e[a + 7], 0) | ((1 << RANK_BITS) - 1);
            for (int j = i + 1; j < end && e[entries[j] + 3] <= top; j++) {
                int b = entries[j];
                // Of the cells that they share, only that of the lowest corner of their boxes' intersection reports.
                int home = cell(
                        Math.max(e[a], e[b]) >> CELL_BITS,
                        Math.max(e[a + 1], e[b + 1]) >> CELL_BITS,
                        Math.max(e[a + 2], e[b + 2]) >> CELL_BITS);
                if ((gaps(e, a, b) | -(home ^ cell)) >= 0) {
                    int first = sortedIds[a / FIELDS];
                    int second = sortedIds[b / FIELDS];
                    sink.accept(Math.min(first, second), Math.max(first, second));
                }
            }
        }
    }

    private static boolean overlap(int[] e, int a, int b) {
        return gaps(e, a, b) >= 0;
    }

    /** Returns a negative number if any extents are apart. It has no branch, since each would be unpredictable. */
    private static int gaps(int[] e, int a, int b) {
        return (e[b + 4] - e[a])
                | (e[a + 4] - e[b])
                | (e[b + 5] - e[a + 1])
                | (e[a + 5] - e[b + 1])
                | (e[b + 6] - e[a + 2])
                | (e[a + 6] - e[b + 2])
                | (e[b + 7] - e[a + 3])
                | (e[a + 7] - e[b + 3]);
    }

    private int units(double metres) {
        double units = metres * unitsPerMetre;
        return (int) (Math.abs(units) < FAR ? units : Math.copySign(FAR, units));
    }

    private static int cell(int x, int y, int z) {
        return ((x & WRAP) * SIDE + (y & WRAP)) * SIDE + (z & WRAP);
    }

    private static int rank(int radius) {
        return Math.max(0, Math.min(RANKS - 1, radius >> RANK_BITS));
    }
}
