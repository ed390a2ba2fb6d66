package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.source.Download;
import io.nearpass.api.source.DownloadService;
import io.nearpass.api.source.Feed;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Download element sets or messages from CelesTrak or Space-Track.",
            "A cache keeps to the limits of each service.",
            "Space-Track needs SPACETRACK_USER and SPACETRACK_PASSWORD."
        },
        sortOptions = false,
        footer = "%nExample:%n  nearpass fetch celestrak stations --output stations.csv")
final class FetchCommand implements Action {
    @Parameters(
            paramLabel = "FEED",
            arity = "1..3",
            description = {
                "celestrak GROUP|NUMBER",
                "space-track catalog",
                "space-track history NUMBER",
                "space-track cdms"
            })
    private List<String> words = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    private @Nullable String output;

    @Override
    public void run(Session session) {
        Feed feed = UsageException.check(() -> Feed.parse(String.join(" ", words)));
        Download download = session.service(DownloadService.class).fetch(feed);
        String data;
        try {
            data = Files.readString(download.file());
        } catch (IOException e) {
            throw new NearpassException("source.cache", "cannot read " + download.file(), e);
        }
        session.terminal()
                .report(feed + ": " + (data.isEmpty() ? "no data, " : "")
                        + (download.cached() ? "cached since " : "fetched at ") + download.fetched()
                        + "; new data from " + download.next());
        if (output != null) {
            OutputFile.write(session, output, data);
        } else if (!data.isEmpty()) {
            session.terminal().print(data.stripTrailing());
        }
    }
}
