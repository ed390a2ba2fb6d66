package io.nearpass.shell.internal;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Objects;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads lines from the process's terminal or a pipe, and has Gogo run them. */
@Component(property = "nearpass.command=shell")
public final class GogoShell implements Runnable {
    private final CommandProcessor processor;

    @Activate
    public GogoShell(@Reference CommandProcessor processor) {
        this.processor = processor;
    }

    @Override
    public void run() {
        boolean typed = Boolean.getBoolean("nearpass.terminal");
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
        // Gogo points System.out at the session's streams, so these must not lead back to it.
        CommandSession session = processor.createSession(
                InputStream.nullInputStream(),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
        try {
            session.put("SCOPE", "nearpass:*");
            prompt(typed, "Nearpass shell: 'help' lists the commands, 'exit' leaves.\nnearpass> ");
            for (String line = lines.readLine();
                    line != null && !line.strip().equals("exit");
                    line = lines.readLine()) {
                run(session, line);
                prompt(typed, "nearpass> ");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            session.close();
        }
    }

    private static void run(CommandSession session, String line) {
        try {
            // Gogo's own help lists only commands that have a method of their name.
            Object result = session.execute(line.strip().equals("help") ? "nearpass:commands" : line);
            if (result != null) {
                System.out.println(session.format(result, Converter.INSPECT));
            }
        } catch (Exception e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            System.err.println("nearpass: " + Objects.requireNonNullElse(cause.getMessage(), cause));
        }
        System.out.flush();
    }

    private static void prompt(boolean typed, String text) {
        if (typed) {
            System.err.print(text);
            System.err.flush();
        }
    }
}
