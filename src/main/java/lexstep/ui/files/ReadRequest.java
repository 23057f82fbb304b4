package lexstep.ui.files;

import java.nio.charset.Charset;
import java.util.Optional;
import lexstep.io.BadGraphException;
import lexstep.io.EdgeColumns;
import lexstep.io.Format;
import lexstep.io.GraphFile;
import lexstep.io.GraphText;

/** A source, and what the user has said about how to read it. Chosen columns go before a format. */
public record ReadRequest(
        GraphSource source, Optional<Charset> encoding, Optional<Format> format, Optional<EdgeColumns> columns) {
    static ReadRequest of(GraphSource source) {
        return new ReadRequest(source, Optional.empty(), Optional.empty(), Optional.empty());
    }

    ReadRequest in(Optional<Charset> other) {
        return new ReadRequest(source, other, format, columns);
    }

    ReadRequest as(Optional<Format> other) {
        return new ReadRequest(source, encoding, other, Optional.empty());
    }

    ReadRequest from(EdgeColumns other) {
        return new ReadRequest(source, encoding, Optional.empty(), Optional.of(other));
    }

    boolean isLeftToGuess() {
        return format.isEmpty() && columns.isEmpty();
    }

    GraphFile read(GraphText text) throws BadGraphException {
        return columns.isPresent() ? text.read(columns.get()) : text.read(format);
    }
}
