package io.nearpass.cli;

import org.osgi.annotation.versioning.ConsumerType;

/** A shell on the process's own terminal, which the command {@code shell} opens. */
@ConsumerType
@FunctionalInterface
public interface InteractiveShell {
    /** Reads and runs commands until the input ends or the user leaves. */
    void open();
}
