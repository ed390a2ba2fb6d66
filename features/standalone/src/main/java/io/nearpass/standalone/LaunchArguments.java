package io.nearpass.standalone;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * A command line, split into the host's part and the rest.
 *
 * @param plugins the folders given with {@code --plugins}
 * @param data the folder given with {@code --orekit-data}
 * @param command all other arguments, in order
 */
record LaunchArguments(List<Path> plugins, Optional<Path> data, List<String> command) {
    private static final String PLUGINS = "--plugins";
    private static final String DATA = "--orekit-data";

    /** Takes out each of the host's options that comes before a {@code --}, as {@code --option DIR} or with a sign. */
    static LaunchArguments parse(String... arguments) {
        List<Path> plugins = new ArrayList<>();
        List<Path> data = new ArrayList<>();
        List<String> command = new ArrayList<>();
        for (Iterator<String> rest = List.of(arguments).iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            String[] parts = argument.split("=", 2);
            if (parts[0].equals(PLUGINS) || parts[0].equals(DATA)) {
                String name = parts.length > 1 ? parts[1] : rest.hasNext() ? rest.next() : "";
                (parts[0].equals(DATA) ? data : plugins).add(folder(parts[0], name));
            } else {
                command.add(argument);
                if (argument.equals("--")) {
                    rest.forEachRemaining(command::add);
                }
            }
        }
        if (data.size() > 1) {
            throw new IllegalArgumentException(DATA + " takes one folder");
        }
        return new LaunchArguments(List.copyOf(plugins), data.stream().findFirst(), List.copyOf(command));
    }

    private static Path folder(String option, String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException(option + " needs a folder");
        }
        Path folder = Path.of(name);
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(option + " needs a folder, but " + name + " is none");
        }
        return folder;
    }
}
