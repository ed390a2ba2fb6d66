package io.nearpass.cli.internal;

import io.nearpass.views.rows.ProviderRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "List the installed providers of every kind, and which are the defaults.",
        footer = "%nExample:%n  nearpass providers --format json")
final class ProvidersCommand implements Action {
    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Session session) {
        format.write(ProviderRows.layout(), session.engine().providers(), session);
    }
}
