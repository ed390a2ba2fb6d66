package io.nearpass.shell.internal;

import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.cli.CommandRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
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

    private final CommandRunner runner;
    private final DefaultChoice defaults;
    private final ServiceRegistration<?> registration;

    @Activate
    public ShellCommands(
            BundleContext context,
            @Reference CommandRunner runner,
            @Reference ConjunctionService engine,
            @Reference ConfigurationAdmin configurations) {
        this.runner = runner;
        defaults = new DefaultChoice(engine, configurations);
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
                process.out().println("use estimator|detector|covariance ID: choose the default");
            } else if (words.get(0).equals(USE)) {
                process.error(defaults.choose(words.subList(1, words.size()), process.out(), process.err()));
            } else {
                Path directory = Objects.requireNonNullElse(session.currentDir(), Path.of(""));
                process.error(runner.run(words, process.out(), process.err(), directory));
            }
        }
    }
}
