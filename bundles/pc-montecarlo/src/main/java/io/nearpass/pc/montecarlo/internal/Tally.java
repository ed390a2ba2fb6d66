package io.nearpass.pc.montecarlo.internal;

/**
 * The sums over some trials.
 *
 * @param sum of their weights; for plain sampling, the number of hits
 * @param squares of their weights
 * @param lost the weight that trials which could not be evaluated might have had
 * @param work done, in evaluations of a pair of orbits: a measure of time that is the same on every machine
 */
record Tally(long trials, double sum, double squares, double lost, long work) {
    static final Tally EMPTY = new Tally(0, 0, 0, 0, 0);

    Tally plus(Tally other) {
        return new Tally(
                trials + other.trials, sum + other.sum, squares + other.squares, lost + other.lost, work + other.work);
    }

    double mean() {
        return sum / trials;
    }

    /** Returns the standard error of the mean. One trial tells nothing of it, and counts as wholly uncertain. */
    double standardError() {
        return trials < 2 ? sum : Math.sqrt(Math.max(0, squares - sum * mean()) / trials / (trials - 1));
    }
}
