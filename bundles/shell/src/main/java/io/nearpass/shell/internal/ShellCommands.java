package io.nearpass.shell.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.DefaultProviders;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.UnknownProviderException;
import io.nearpass.cli.CommandRunner;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Offers each command of the command line, and {@code use}, to Gogo and so to Karaf's console. */
@Component(
        immediate = true,
        service = {})
public final class ShellCommands {
    private static final String USE = "use";
    private static final String LIST = "commands";
    private static final int WRONG_USAGE = 2;

    private final CommandRunner runner;
    private final DefaultProviders defaults;
    private final ServiceRegistration<?> registration;

    @Activate
    public ShellCommands(BundleContext context, @Reference CommandRunner runner, @Reference DefaultProviders defaults) {
        this.runner = runner;
        this.defaults = defaults;
        String[] names =
                Stream.concat(runner.commands().stream(), Stream.of(USE, LIST)).toArray(String[]::new);
        registration = context.registerService(
                Object.class,
                new Dispatcher(),
                FrameworkUtil.asDictionary(
                        Map.of(CommandProcessor.COMMAND_SCOPE, "nearpass", CommandProcessor.COMMAND_FUNCTION, names)));
    }

    @Deactivate
    void deactivate() {
        registration.unregister();
    }

    /** Returns an exit code. */
    private int use(List<String> words, PrintStream out, PrintStream err) {
        Optional<ProviderKind> kind = Stream.of(ProviderKind.values())
                .filter(known -> words.size() == 2 && known.label().equals(words.get(0)))
                .findAny();
        if (kind.isEmpty()) {
            err.println("usage: use estimator|detector|covariance|correlation|anomaly ID");
            return WRONG_USAGE;
        }
        try {
            defaults.choose(kind.get(), words.get(1));
            out.println("the default " + words.get(0) + " is now " + words.get(1));
            return 0;
        } catch (NearpassException e) {
            err.println("nearpass: " + e.getMessage());
            return e instanceof UnknownProviderException ? WRONG_USAGE : 1;
        }
    }

    /** Gogo calls {@code _main}, with the command's name first, for any command that has no method of its own. */
    public final class Dispatcher {
        private Dispatcher() {}

        /** Runs a command. Gogo has turned words that look like numbers into numbers, which is undone here. */
        public void _main(CommandSession session, Object[] arguments) {
            List<String> words = Stream.of(arguments).map(String::valueOf).toList();
            // System.out is redirected for this thread alone, and results may be written from another.
            Process process = Process.Utils.current();
            if (words.get(0).equals(LIST)) {
                process.out()
                        .println(String.join(", ", runner.commands()) + ": as on the command line; each takes --help");
                process.out().println("use KIND ID: choose the default");
            } else if (words.get(0).equals(USE)) {
                process.error(use(words.subList(1, words.size()), process.out(), process.err()));
            } else {
                Path directory = Objects.requireNonNullElse(session.currentDir(), Path.of(""));
                process.error(runner.run(words, process.out(), process.err(), directory));
            }
        }
    }
}
