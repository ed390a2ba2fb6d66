package io.nearpass.cli.internal;

import io.nearpass.api.Monitor;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A line of progress on the error stream, if a person watches it. */
final class ProgressBar implements Monitor {
    private static final int WIDTH = 40;

    private final Terminal terminal;
    private int shown = -1;

    ProgressBar(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void progress(double fraction) {
        int percent = (int) (100 * Math.max(0, Math.min(1, fraction)));
        if (terminal.watched() && percent != shown) {
            shown = percent;
            int done = percent * WIDTH / 100;
            terminal.err().print("\r[" + "#".repeat(done) + " ".repeat(WIDTH - done) + "] " + percent + " %");
            terminal.err().flush();
        }
    }

    /** Writes results with the bar out of the way, since both may go to one screen. */
    synchronized void around(Runnable output) {
        clear();
        output.run();
        if (terminal.watched()) {
            try {
                terminal.out().flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void clear() {
        if (shown >= 0) {
            shown = -1;
            terminal.err().print("\r" + " ".repeat(WIDTH + 8) + "\r");
            terminal.err().flush();
        }
    }
}
