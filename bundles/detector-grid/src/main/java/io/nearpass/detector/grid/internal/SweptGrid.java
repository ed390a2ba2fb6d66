package io.nearpass.detector.grid.internal;

import java.util.Arrays;

/**
 * The broad phase: finds the pairs of items whose boxes and radial intervals both overlap, without allocating.
 *
 * <p>Items go into every cell that their box touches, in order of their least radius, and each cell keeps only those
 * that reach up to the sweep. The grid wraps round, so it covers all space with few cells: items that share a cell only
 * by wrapping are told apart by radius or by their boxes. Extents are whole numbers of a small unit, rounded outwards.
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

    private static final int FIRST_CAPACITY = 12;

    private final double unitsPerMetre;
    private final int[] extents;
    private final int[] ids;
    private final int[] sorted;
    private final int[] sortedIds;
    private final int[] rankStarts = new int[RANKS + 1];
    private final int[][] active = new int[CELLS][];
    private final int[] activeCounts = new int[CELLS];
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
        Arrays.fill(active, new int[0]);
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
                if (gaps(extents, FIELDS * a, FIELDS * b) >= 0) {
                    sink.accept(ids[a], ids[b]);
                }
            }
        }
    }

    void forEachOverlap(PairSink sink) {
        sortByRadius();
        Arrays.fill(activeCounts, 0);
        for (int item = 0; item < size; item++) {
            enterCells(FIELDS * item, sink);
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

    private void enterCells(int at, PairSink sink) {
        int x = sorted[at] >> CELL_BITS;
        int y = sorted[at + 1] >> CELL_BITS;
        int z = sorted[at + 2] >> CELL_BITS;
        int spanX = Math.min((sorted[at + 4] >> CELL_BITS) - x, WRAP) + 1;
        int spanY = Math.min((sorted[at + 5] >> CELL_BITS) - y, WRAP) + 1;
        int spanZ = Math.min((sorted[at + 6] >> CELL_BITS) - z, WRAP) + 1;
        // No later item begins below this, so one that ends below it is done with.
        int level = rank(sorted[at + 3]) == 0 ? -(int) FAR - 1 : rank(sorted[at + 3]) << RANK_BITS;
        // One flat loop, since the ends of three nested ones would each be mispredicted.
        int i = 0;
        int j = 0;
        int k = 0;
        for (int left = spanX * spanY * spanZ; left > 0; left--) {
            enter(cell(x + i, y + j, z + k), at, level, sink);
            int carry = (spanX - 2 - i) >>> 31;
            i = (i + 1) & (carry - 1);
            j += carry;
            carry = (spanY - 1 - j) >>> 31;
            j &= carry - 1;
            k += carry;
        }
    }

    /** Tests an item against those still active in a cell, drops the ones that the sweep has passed, and joins them. */
    private void enter(int cell, int a, int level, PairSink sink) {
        int[] others = active[cell];
        int count = activeCounts[cell];
        int kept = 0;
        for (int n = 0; n < count; n++) {
            int b = others[n];
            others[kept] = b;
            kept += ~(sorted[b + 7] - level) >>> 31;
            if (gaps(sorted, a, b) >= 0) {
                report(cell, a, b, sink);
            }
        }
        if (kept == others.length) {
            others = Arrays.copyOf(others, 2 * kept + FIRST_CAPACITY);
            active[cell] = others;
        }
        others[kept] = a;
        activeCounts[cell] = kept + 1;
    }

    /** Of the cells that two items share, only that of the lowest corner of their boxes' intersection reports them. */
    private void report(int cell, int a, int b, PairSink sink) {
        int[] e = sorted;
        int home = cell(
                Math.max(e[a], e[b]) >> CELL_BITS,
                Math.max(e[a + 1], e[b + 1]) >> CELL_BITS,
                Math.max(e[a + 2], e[b + 2]) >> CELL_BITS);
        if (home == cell) {
            int first = sortedIds[a / FIELDS];
            int second = sortedIds[b / FIELDS];
            sink.accept(Math.min(first, second), Math.max(first, second));
        }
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
