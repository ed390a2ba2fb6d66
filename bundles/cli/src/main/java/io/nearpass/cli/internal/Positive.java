package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.Setting;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Takes a positive, finite decimal number from the command line. */
final class Positive implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        try {
            return Setting.positive("", "", text);
        } catch (NearpassException e) {
            throw new TypeConversionException("'" + text + "' is not a positive number");
        }
    }
}
