package io.nearpass.cli.internal;

import picocli.CommandLine.Command;

@Command(
        description = "Fit, test and propagate covariances.",
        subcommands = {FitCommand.class, RealismCommand.class, PropagateCommand.class},
        footer = "%nExample:%n  nearpass covariance fit examples/history.tle")
final class CovarianceCommand {}
