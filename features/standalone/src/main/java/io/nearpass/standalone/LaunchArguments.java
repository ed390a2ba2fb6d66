package io.nearpass.standalone;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A command line, split into the host's part and the rest.
 *
 * @param plugins the folders given with {@code --plugins}
 * @param command all other arguments, in order
 */
record LaunchArguments(List<Path> plugins, List<String> command) {
    private static final String OPTION = "--plugins";

    /** Takes out each {@code --plugins DIR} and {@code --plugins=DIR} that comes before a {@code --}. */
    static LaunchArguments parse(String... arguments) {
        List<Path> plugins = new ArrayList<>();
        List<String> command = new ArrayList<>();
        for (Iterator<String> rest = List.of(arguments).iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (argument.equals(OPTION)) {
                plugins.add(folder(rest.hasNext() ? rest.next() : ""));
            } else if (argument.startsWith(OPTION + "=")) {
                plugins.add(folder(argument.substring(OPTION.length() + 1)));
            } else {
                command.add(argument);
                if (argument.equals("--")) {
                    rest.forEachRemaining(command::add);
                }
            }
        }
        return new LaunchArguments(List.copyOf(plugins), List.copyOf(command));
    }

    private static Path folder(String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException(OPTION + " needs a folder");
        }
        Path folder = Path.of(name);
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(OPTION + " needs a folder, but " + name + " is none");
        }
        return folder;
    }
}
