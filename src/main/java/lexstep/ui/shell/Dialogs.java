package lexstep.ui.shell;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.Document;
import org.jspecify.annotations.Nullable;

/**
 * Shows dialogs as cards inside the window, so that they share its theme and work in full screen. Escape closes them.
 */
public final class Dialogs {
    /** The button that only closes the dialog. */
    public static final ButtonAction CANCEL = new ButtonAction("Cancel", () -> {});

    private final StackPane layers;
    private final Node content;
    private final Document document;
    private final Deque<OpenDialog> open = new ArrayDeque<>();

    private record OpenDialog(Node card, @Nullable Node focusBefore, Runnable closed) {}

    /** Shows dialogs in the pane, and meanwhile disables the content under them. */
    Dialogs(StackPane layers, Node content, Document document) {
        this.document = document;
        this.layers = layers;
        this.content = content;
    }

    /** Shows a body with buttons that close it. The first button is the default, unless it is {@link #CANCEL}. */
    public void show(String title, Node body, ButtonAction... choices) {
        DialogView view = new DialogView(title, body);
        for (ButtonAction choice : choices) {
            Button button = Controls.button(choice, this::closeTop);
            button.setDefaultButton(view.buttons().isEmpty() && !choice.equals(CANCEL));
            view.buttons().add(0, button);
        }
        push(view.root(), () -> {});
        Node first = body.lookup(".text-input");
        Node fallback = choices.length == 0 ? body : view.buttons().get(choices.length - 1);
        Platform.runLater((first != null ? first : fallback)::requestFocus);
    }

    /** Shows a body that has buttons of its own. They call {@link #closeTop}, after which {@code closed} runs. */
    public void showCustom(String title, Node body, Runnable closed) {
        push(new DialogView(title, body).root(), closed);
        Platform.runLater(body::requestFocus);
    }

    public void ask(String title, String question, ButtonAction... choices) {
        show(title, paragraph(question), choices);
    }

    /** Asks for one line of text. */
    public void prompt(String title, String explanation, String initial, Consumer<String> answer) {
        TextField field = new TextField(initial);
        field.selectAll();
        field.setAccessibleText(title);
        show(
                title,
                new VBox(10, paragraph(explanation), field),
                new ButtonAction("OK", unlessLessonChanges(() -> answer.accept(field.getText()))),
                CANCEL);
    }

    /** Asks for text of several lines. */
    public void promptMultiline(String title, String explanation, String initial, Consumer<String> answer) {
        TextArea area = new TextArea(initial);
        area.setWrapText(true);
        area.setPrefRowCount(5);
        area.setAccessibleText(title);
        area.end();
        Runnable accept = unlessLessonChanges(() -> answer.accept(area.getText()));
        KeyCombination done = KeyCombination.valueOf("Shortcut+Enter");
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (done.match(key)) {
                key.consume();
                closeTop();
                accept.run();
            }
        });
        Label keys = paragraph("Enter starts a new line, and " + Command.name(done) + " is OK.");
        keys.getStyleClass().add("muted");
        show(title, new VBox(10, paragraph(explanation), area, keys), new ButtonAction("OK", accept), CANCEL);
    }

    /** Asks the user to choose from a list, which can be narrowed down by typing. */
    public void pick(String title, int count, IntFunction<String> names, IntConsumer answer) {
        BooleanSupplier stillOpen = document.stillOpen();
        FilteredListPicker<Integer> picker = new FilteredListPicker<>(
                "Type to narrow the list",
                text -> matching(count, names, text),
                index -> new Label(names.apply(index)),
                index -> {
                    closeTop();
                    if (stillOpen.getAsBoolean()) {
                        answer.accept(index);
                    }
                });
        picker.fitTo(count);
        show(title, picker.root(), CANCEL);
    }

    /** Returns text that wraps at a width fit for reading. */
    public static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Label.USE_PREF_SIZE);
        label.getStyleClass().add("paragraph");
        return label;
    }

    boolean isOpen() {
        return !open.isEmpty();
    }

    /** Closes the dialog in front. */
    public void closeTop() {
        OpenDialog top = open.poll();
        if (top != null) {
            layers.getChildren().remove(top.card());
            frontmost().setDisable(false);
            if (top.focusBefore() != null) {
                top.focusBefore().requestFocus();
            }
            top.closed().run();
        }
    }

    /** Closes the dialog in front, if it is the one with this body. */
    public void close(Node body) {
        if (Stream.iterate(body, Objects::nonNull, Node::getParent).anyMatch(frontmost()::equals)) {
            closeTop();
        }
    }

    /**
     * Wraps a dialog's answer so that it is ignored if another lesson has been opened meanwhile. A dropped file or a
     * slow job can do that while the dialog is open.
     */
    private Runnable unlessLessonChanges(Runnable answer) {
        BooleanSupplier stillOpen = document.stillOpen();
        return () -> {
            if (stillOpen.getAsBoolean()) {
                answer.run();
            }
        };
    }

    private void push(Node card, Runnable closed) {
        Node focused = layers.getScene().getFocusOwner();
        frontmost().setDisable(true);
        open.push(new OpenDialog(card, focused, closed));
        layers.getChildren().add(card);
    }

    private Node frontmost() {
        OpenDialog top = open.peek();
        return top == null ? content : top.card();
    }

    private static List<Integer> matching(int count, IntFunction<String> names, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        return IntStream.range(0, count)
                .filter(index -> wanted.isEmpty()
                        || names.apply(index).toLowerCase(Locale.ROOT).contains(wanted))
                .boxed()
                .sorted(Comparator.comparing(index -> !names.apply(index).equalsIgnoreCase(wanted)))
                .toList();
    }
}
