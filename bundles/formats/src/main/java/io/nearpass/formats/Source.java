package io.nearpass.formats;

import io.nearpass.formats.internal.input.Content;
import io.nearpass.formats.internal.input.Parser;
import io.nearpass.formats.internal.input.Sink;
import io.nearpass.formats.internal.input.Traversal;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Named input for a reader: a file, a folder or a stream of bytes, in any usual encoding, and plain or packed with gzip
 * or zip. Nothing is opened until it is read, so a missing file is reported to the reader's listener. Safe across
 * threads.
 *
 * <p>A folder stands for the files in and below it, sorted by name, without hidden ones. A file there or in a zip
 * archive that is of another kind than the reader's is skipped with a warning. It is an error if all are.
 */
public final class Source {
    private final String name;
    private final Consumer<Traversal> visit;

    private Source(String name, Consumer<Traversal> visit) {
        this.name = name;
        this.visit = visit;
    }

    /** Returns a file or a folder. */
    public static Source of(Path path) {
        return new Source(path.toString(), traversal -> traversal.visit(path));
    }

    /** Returns a copy of some bytes, under a name for results and messages. */
    public static Source of(String name, byte[] content) {
        byte[] copy = content.clone();
        return new Source(name, traversal -> traversal.visit(name, new ByteArrayInputStream(copy)));
    }

    /** Returns the standard input, which can be read once and is left open. */
    public static Source standardInput() {
        String name = "standard input";
        return new Source(name, traversal -> traversal.visit(name, System.in));
    }

    /** Returns the name that results and messages use. */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Hands each text of the wanted kind to a parser, and the rest to the listener as errors or warnings. */
    <T> void read(Content wanted, Parser<T> parser, ReadListener<T> listener) {
        read(List.of(wanted), parser, listener);
    }

    /** Does the same for a parser that takes several kinds. */
    <T> void read(List<Content> wanted, Parser<T> parser, ReadListener<T> listener) {
        Sink<T> sink = new Sink<>(listener::item, listener::error, listener::warning);
        try {
            visit.accept(new Traversal(wanted, text -> parser.parse(text, sink), sink));
        } catch (Sink.ListenerFailure e) {
            throw e.original();
        }
    }
}
