package io.nearpass.cli.internal;

import static java.util.Objects.requireNonNull;

import io.nearpass.api.engine.ConjunctionService;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.orekit.data.DataContext;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Runs the process's command line, in a host that follows the protocol of bnd's launcher. */
@Component(property = "main.thread=true")
public final class MainCommand implements Callable<Integer> {
    private final Commands commands;
    private final String[] arguments;

    @Activate
    public MainCommand(
            BundleContext context,
            @Reference ConjunctionService engine,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext data,
            @Reference(service = Object.class, target = "(launcher.arguments=*)") Map<String, Object> launch) {
        commands = new Commands(engine, data, context.getBundle().getVersion().toString());
        arguments = (String[]) requireNonNull(launch.get("launcher.arguments"));
    }

    @Override
    public Integer call() {
        // Not System.out, which would hide a full disk.
        Writer out = new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        return commands.run(arguments, new Terminal(out, err, Path.of(""), Boolean.getBoolean("nearpass.terminal")));
    }
}
