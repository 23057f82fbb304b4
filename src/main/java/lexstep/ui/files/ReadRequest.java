package lexstep.ui.files;

import java.nio.charset.Charset;
import java.util.Optional;
import lexstep.io.BadGraphException;
import lexstep.io.EdgeColumns;
import lexstep.io.Format;
import lexstep.io.GraphFile;
import lexstep.io.GraphText;
import lexstep.io.LineRange;

/** A source, and what the user has said about how to read it. Chosen columns go before a format. */
public record ReadRequest(
        GraphSource source,
        Optional<Charset> encoding,
        Optional<LineRange> lines,
        Optional<Format> format,
        Optional<EdgeColumns> columns) {
    static ReadRequest of(GraphSource source) {
        return new ReadRequest(source, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    ReadRequest in(Optional<Charset> other) {
        return new ReadRequest(source, other, lines, format, columns);
    }

    ReadRequest as(Optional<Format> other) {
        return new ReadRequest(source, encoding, lines, other, Optional.empty());
    }

    ReadRequest from(EdgeColumns other) {
        return new ReadRequest(source, encoding, lines, Optional.empty(), Optional.of(other));
    }

    /** Other lines may be in another format, so that is left to guess again. */
    ReadRequest only(Optional<LineRange> other) {
        return new ReadRequest(source, encoding, other, Optional.empty(), Optional.empty());
    }

    /** Returns the lines of the text that were chosen, or else all of it. */
    GraphText chosenPartOf(GraphText whole) throws BadGraphException {
        return lines.isPresent() ? whole.only(lines.get()) : whole;
    }

    boolean isLeftToGuess() {
        return format.isEmpty() && columns.isEmpty();
    }

    GraphFile read(GraphText whole) throws BadGraphException {
        GraphText text = chosenPartOf(whole);
        return columns.isPresent() ? text.read(columns.get()) : text.read(format);
    }
}
