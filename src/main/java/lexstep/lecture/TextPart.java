package lexstep.lecture;

import java.util.Optional;
import lexstep.figure.FontFace;
import lexstep.figure.text.PageText;

/** A page of text, which may have a graph beside it. */
public record TextPart(PageText text, Optional<GraphBesideText> illustration, String speakerNotes) implements Part {
    private static final int WIDEST_BORROWED_TITLE = 30;

    /** Returns the page's title. A page without one is named by its first words. */
    @Override
    public String title() {
        String firstLine = text.plainBody().split("\n", -1)[0];
        String title =
                text.title().isEmpty() ? FontFace.SANS.at(1).fit(firstLine, WIDEST_BORROWED_TITLE) : text.plainTitle();
        return title.isBlank() ? "Untitled page" : title;
    }

    public TextPart withIllustration(Optional<GraphBesideText> other) {
        return new TextPart(text, other, speakerNotes);
    }

    @Override
    public TextPart withSpeakerNotes(String other) {
        return new TextPart(text, illustration, other);
    }
}
