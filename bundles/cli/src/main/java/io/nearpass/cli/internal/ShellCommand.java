package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import picocli.CommandLine.Command;

@Command(
        description = {
            "Open a shell in a running host.",
            "It has these commands, 'use' to choose a default, and Gogo's own, such as 'lb'."
        },
        footer = "%nExample:%n  echo 'use estimator flux; assess examples/messages' | nearpass shell")
final class ShellCommand implements Action {
    static final String NAME = "shell";

    @Override
    public void run(Session session) {
        session.services()
                .command(NAME)
                .orElseThrow(() -> new NearpassException("shell.absent", "the shell's bundles are not installed"))
                .run();
    }
}
