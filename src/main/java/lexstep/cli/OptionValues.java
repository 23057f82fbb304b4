package lexstep.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import lexstep.algorithm.Ties;
import lexstep.device.DeviceChoice;
import lexstep.io.Format;
import lexstep.trace.Notation;
import lexstep.trace.WhatIf;
import lexstep.trace.run.Algorithm;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * The values that an option can take, with their names on the command line. picocli uses it to convert an argument, and
 * to list the names in the help.
 */
abstract class OptionValues<T> implements ITypeConverter<T>, Iterable<String> {
    private final List<T> values;
    private final List<String> ids;

    OptionValues(T[] values, Function<T, String> id) {
        this.values = Arrays.asList(values);
        this.ids = this.values.stream()
                .map(id.andThen(name -> name.toLowerCase(Locale.ROOT)))
                .toList();
    }

    @Override
    public T convert(String word) {
        int index = ids.indexOf(word.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new TypeConversionException("'" + word + "' is not one of " + String.join(", ", ids));
        }
        return values.get(index);
    }

    @Override
    public Iterator<String> iterator() {
        return ids.iterator();
    }

    static final class Algorithms extends OptionValues<Algorithm> {
        Algorithms() {
            super(Algorithm.values(), Algorithm::id);
        }
    }

    static final class Devices extends OptionValues<DeviceChoice> {
        Devices() {
            super(DeviceChoice.values(), DeviceChoice::name);
        }
    }

    static final class Rules extends OptionValues<Ties.Rule> {
        Rules() {
            super(Ties.Rule.values(), Ties.Rule::name);
        }
    }

    static final class Notations extends OptionValues<Notation> {
        Notations() {
            super(Notation.values(), Notation::id);
        }
    }

    static final class WhatIfs extends OptionValues<WhatIf> {
        WhatIfs() {
            super(WhatIf.values(), WhatIf::id);
        }
    }

    static final class Formats extends OptionValues<Format> {
        Formats() {
            super(Format.values(), Format::id);
        }

        /** Also takes an extension, such as g6. */
        @Override
        public Format convert(String word) {
            return Format.named(word).orElseGet(() -> super.convert(word));
        }
    }
}
