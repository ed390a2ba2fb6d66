package io.nearpass.cli.internal;

/** A command, whose fields picocli has filled from the command line. */
interface Action {
    void run(Session session);
}
