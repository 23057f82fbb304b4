package lexstep.ui.lecture;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import lexstep.lecture.Part;

/** What the forms of a text page and of a run have in common: fields that write into the selected part as one types. */
abstract class PartForm<P extends Part> {
    private final LectureDocument document;
    private final Class<P> kind;

    /** While the fields are filled from the part, their listeners must not write back into it. */
    private boolean filling;

    /** While a field writes into the part, the fields must not be filled again, or the caret would jump. */
    private boolean writing;

    PartForm(LectureDocument document, Class<P> kind) {
        this.document = document;
        this.kind = kind;
    }

    abstract Node root();

    /** Sets every field from the part. */
    abstract void fill(P part);

    /** Shows the form and fills it if the selected part is of its kind, and otherwise hides it. */
    final void refresh() {
        root().setVisible(part().isPresent());
        if (!writing) {
            filling = true;
            part().ifPresent(this::fill);
            filling = false;
        }
    }

    final Optional<P> part() {
        return Optional.of(document.selectedPart()).filter(kind::isInstance).map(kind::cast);
    }

    /** Has each letter that is typed change the part. Typing in one field is undone as a whole. */
    final void connect(TextInputControl field, BiFunction<P, String, Part> change) {
        field.textProperty().subscribe((before, text) -> {
            if (!filling) {
                writing = true;
                try {
                    part().ifPresent(part -> document.replace(change.apply(part, text), field.getId()));
                } finally {
                    writing = false;
                }
            }
        });
    }

    /** Changes the part by a choice or a button, and shows the result in all fields. */
    final void change(Function<P, Part> change, String field) {
        if (!filling) {
            part().ifPresent(part -> document.replace(change.apply(part), field));
        }
    }

    /** Leaves a field that has the text already alone, so that its caret and its scrolling stay. */
    static void setText(TextInputControl field, String text) {
        if (!field.getText().equals(text)) {
            int fromEnd = field.getLength() - field.getCaretPosition();
            field.setText(text);
            field.positionCaret(field.isFocused() ? text.length() - fromEnd : 0);
        }
    }
}
