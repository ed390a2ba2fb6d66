package io.nearpass.cli.internal;

import static java.util.Objects.requireNonNull;

import io.nearpass.api.RequireProvider;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.cli.CommandRunner;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.orekit.data.DataContext;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * The commands as services: for shells, and for a host that follows the protocol of bnd's launcher, which publishes the
 * process's arguments and then calls the service that asks for the main thread.
 */
@Component(property = "main.thread=true")
@RequireProvider(id = "sgp4")
@RequireProvider(id = "grid")
public final class MainCommand implements Callable<Integer>, CommandRunner {
    private final Commands commands;
    private volatile String[] arguments = {};

    @Activate
    public MainCommand(
            BundleContext context,
            @Reference ConjunctionService engine,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext data) {
        commands = new Commands(engine, data, context);
    }

    @Reference(
            service = Object.class,
            target = "(launcher.arguments=*)",
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC)
    void setLauncher(Map<String, Object> properties) {
        arguments = (String[]) requireNonNull(properties.get("launcher.arguments"));
    }

    void unsetLauncher(Map<String, Object> properties) {
        arguments = new String[0];
    }

    @Override
    public Integer call() {
        // Not System.out, which would hide a full disk.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        return commands.run(
                arguments, Terminal.of(out, System.err, Path.of(""), Boolean.getBoolean("nearpass.terminal")));
    }

    @Override
    public List<String> commands() {
        return commands.names()
                .filter(name -> !name.equals(ShellCommand.NAME) && !name.equals(ServeCommand.NAME))
                .toList();
    }

    @Override
    public int run(List<String> words, PrintStream out, PrintStream err, Path directory) {
        return commands.run(words.toArray(String[]::new), Terminal.of(out, err, directory, false));
    }
}
