package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.UnknownProviderException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orekit.data.DataContext;
import org.osgi.framework.BundleContext;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command line, and turns each way in which it can end into a message and an exit code. */
final class Commands {
    /** The codes of a shell for a process that SIGINT or SIGPIPE has ended. */
    private static final int INTERRUPTED = 130;

    private static final int PIPE_CLOSED = 141;
    private static final int HELP_WIDTH = 110;

    private final Map<String, Supplier<?>> actions = new LinkedHashMap<>();
    private final ConjunctionService engine;
    private final DataContext data;
    private final BundleContext context;

    Commands(ConjunctionService engine, DataContext data, BundleContext context) {
        this.engine = engine;
        this.data = data;
        this.context = context;
        actions.put("demo", DemoCommand::new);
        actions.put("assess", AssessCommand::new);
        actions.put("compare", CompareCommand::new);
        actions.put("explain", ExplainCommand::new);
        actions.put("forecast", ForecastCommand::new);
        actions.put("avoid", AvoidCommand::new);
        actions.put("report", ReportCommand::new);
        actions.put("pc", PcCommand::new);
        actions.put("screen", ScreenCommand::new);
        actions.put("anomalies", AnomaliesCommand::new);
        actions.put("covariance", CovarianceCommand::new);
        actions.put("providers", ProvidersCommand::new);
        actions.put("fetch", FetchCommand::new);
        actions.put(ServeCommand.NAME, ServeCommand::new);
        actions.put(ShellCommand.NAME, ShellCommand::new);
        actions.put("completion", () -> new CompletionCommand(() -> parser(new String[0])));
    }

    Stream<String> names() {
        return actions.keySet().stream();
    }

    int run(String[] arguments, Terminal terminal) {
        try {
            return dispatch(parser(arguments).parseArgs(arguments), terminal);
        } catch (ParameterException e) {
            terminal.report(String.valueOf(e.getMessage()));
            UnmatchedArgumentException.printSuggestions(e, terminal.err());
            terminal.report("see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
            return Session.WRONG_USAGE;
        } catch (UsageException | UnknownProviderException e) {
            terminal.report(String.valueOf(e.getMessage()));
            return Session.WRONG_USAGE;
        } catch (NearpassException e) {
            terminal.report(e.toFinding().message());
            return Session.INPUT_FAILED;
        } catch (CancellationException e) {
            terminal.report("interrupted: the results are incomplete");
            return INTERRUPTED;
        } catch (UncheckedIOException e) {
            String reason = String.valueOf(e.getMessage());
            if (reason.contains("Broken pipe")) {
                return PIPE_CLOSED;
            }
            terminal.report("cannot write the results: " + reason.replace("java.io.IOException: ", ""));
            return Session.INPUT_FAILED;
        }
    }

    private int dispatch(ParseResult root, Terminal terminal) {
        ParseResult last = root;
        boolean help = last.isUsageHelpRequested();
        while (last.hasSubcommand()) {
            last = last.subcommand();
            help |= last.isUsageHelpRequested();
        }
        if (root.isVersionHelpRequested()) {
            terminal.print("Nearpass " + context.getBundle().getVersion());
            return Session.DONE;
        }
        if (!help && last.commandSpec().userObject() instanceof Action action) {
            try (Services services = new Services(context)) {
                Session session = new Session(engine, data, services, terminal);
                action.run(session);
                return session.exitCode();
            }
        }
        String usage = last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF);
        terminal.print(usage.stripTrailing());
        return help ? Session.DONE : Session.WRONG_USAGE;
    }

    /** Reading a command's annotations takes time, so only the one that is named is built. */
    private CommandLine parser(String[] arguments) {
        CommandSpec root = CommandSpec.create().name("nearpass");
        root.usageMessage()
                .description("Finds close approaches of satellites, and the probability that they collide (Pc).")
                .footer(
                        "%nEvery command takes --help, --plugins DIR to load further bundles, and --orekit-data DIR",
                        "for gravity field, space weather and Earth orientation.",
                        "Exit codes: 0 done, 1 some input failed, 2 wrong usage, 3 --fail-above met.",
                        "%nExample:%n  nearpass demo");
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        root.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .scopeType(CommandLine.ScopeType.INHERIT)
                .description("Print this help.")
                .build());
        CommandLine parser = new CommandLine(root);
        boolean named = arguments.length > 0 && actions.containsKey(arguments[0]);
        actions.forEach((name, action) -> {
            if (!named || name.equals(arguments[0])) {
                parser.addSubcommand(name, action.get());
            }
        });
        return parser.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28);
    }
}
