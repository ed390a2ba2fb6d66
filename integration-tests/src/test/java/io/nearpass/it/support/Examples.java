package io.nearpass.it.support;

/** Commands on the project's examples. */
public final class Examples {
    public static final String ASSESS = "assess examples/messages/crossing.cdm";
    public static final String SCREEN = "screen --catalog examples/catalog.tle --start 2026-03-01 --hours 1";

    /** The Pc of that message as a table shows it. */
    public static final String PC = "1.16e-02";

    private Examples() {}
}
