package io.nearpass.cli.internal;

import io.nearpass.api.engine.ProviderDescription;
import io.nearpass.api.engine.ProviderKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command(
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = "%nExample:%n  source <(nearpass completion)")
final class CompletionCommand implements Action {
    private final Supplier<CommandLine> allCommands;

    CompletionCommand(Supplier<CommandLine> allCommands) {
        this.allCommands = allCommands;
    }

    @Override
    public void run(Session session) {
        CommandLine parser = allCommands.get();
        prepare(parser.getCommandSpec(), session.engine().providers());
        session.terminal().print(AutoComplete.bash("nearpass", parser));
    }

    /** Adds the host's options, and the ids of the providers that are installed now. */
    private static void prepare(CommandSpec command, List<ProviderDescription> providers) {
        command.subcommands().values().forEach(sub -> prepare(sub.getCommandSpec(), providers));
        for (String name : List.of("--plugins", "--orekit-data")) {
            command.addOption(
                    OptionSpec.builder(name).type(Path.class).paramLabel("DIR").build());
        }
        for (ProviderKind kind : ProviderKind.values()) {
            String name = switch (kind) {
                case PROPAGATION -> "--propagator";
                case ANOMALY -> "--method";
                default -> "--" + kind.label();
            };
            // The script is run by a shell, and an id is whatever a bundle says.
            List<String> ids = providers.stream()
                    .filter(provider -> provider.kind() == kind)
                    .map(provider -> provider.provider().id())
                    .filter(id -> id.matches("[\\w.-]+"))
                    .toList();
            Optional.ofNullable(command.optionsMap().get(name))
                    .ifPresent(option -> command.remove(option)
                            .addOption(
                                    option.toBuilder().completionCandidates(ids).build()));
        }
    }
}
