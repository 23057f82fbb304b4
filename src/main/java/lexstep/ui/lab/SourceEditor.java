package lexstep.ui.lab;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.beans.property.StringProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.compiler.SourceError;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** The code editor, with its colours and its marks. It is kept when the lab is left, so that Undo still works later. */
final class SourceEditor {
    private static final String INDENT = "    ";
    private static final int LINES_ABOVE = 6;
    private static final int COLUMNS_IN_SIGHT = 48;
    private static final List<String> KINDS = List.of("string", "comment", "keyword", "builtin", "number");
    private static final Pattern SYNTAX =
            Pattern.compile("(?<string>\"[^\"\\n]*+\")|(?<comment>//[^\\n]*+|(?s:/\\*.*?(?:\\*/|\\z)))"
                    + "|(?<keyword>#\\h*+\\w++|\\b(?:KERNEL|DEVICE|Ints|Bytes|if|else|for|while|do|switch|case|default|break|continue|return"
                    + "|void|bool|char|short|int|long|signed|unsigned|const|static|inline|volatile|enum|typedef|auto|constexpr|static_cast|sizeof|using|__global__|__device__)\\b)"
                    + "|(?<builtin>\\b(?:THREAD|NIL|NULL|nullptr|printf|assert|true|false|threadIdx|blockIdx|blockDim|gridDim|claimLink|claimCurrent|atomic\\w++)\\b)"
                    + "|(?<number>\\b\\d\\w*+)");

    private final CodeArea area = new CodeArea();
    private final Node root = new VirtualizedScrollPane<>(area);
    /** The sign in the margin of each marked line, by the line's number. */
    private Map<Integer, String> marks = Map.of();

    SourceEditor(StringProperty source) {
        area.setId("source");
        area.setAccessibleRole(AccessibleRole.TEXT_AREA);
        area.setAccessibleText("Kernel source");
        area.replaceText(source.get());
        area.getUndoManager().forgetHistory();
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::indent);
        area.textProperty().addListener((text, before, now) -> source.set(now));
        source.subscribe((before, now) -> {
            if (!now.equals(area.getText())) {
                area.getUndoManager().preventMerge();
                area.replaceText(now);
                area.getUndoManager().preventMerge();
                goTo(1, 1);
            }
        });
        goTo(1, 1);
    }

    Node root() {
        return root;
    }

    void focus() {
        area.requestFocus();
    }

    void undo() {
        area.undo();
    }

    void redo() {
        area.redo();
    }

    /** Puts the caret at a place, counted from 1, and brings it into sight. */
    void goTo(int line, int column) {
        area.moveTo(offset(line, column));
        area.scrollXToPixel(0);
        area.showParagraphAtTop(Math.max(0, area.getCurrentParagraph() - LINES_ABOVE));
        // Following the caret would undo the scrolling above, so it is done only if the column may be out of sight.
        if (column > COLUMNS_IN_SIGHT) {
            area.requestFollowCaret();
        }
    }

    /** Colours the text, underlines an error, and tints the lines that are to blame, with their threads in the margin. */
    void mark(Optional<SourceError> error, Map<Integer, List<String>> blamed) {
        highlight();
        Map<Integer, String> wanted = new HashMap<>();
        blamed.forEach((line, threads) ->
                wanted.put(line, threads.stream().map(SourceEditor::signOf).collect(Collectors.joining())));
        error.ifPresent(found -> {
            int start = offset(found.line(), found.column());
            area.setStyle(start, Math.min(area.getLength(), start + found.length()), List.of("mistake"));
            wanted.put(found.line(), "✗");
        });
        // An edit may have moved a tinted line, so every line is checked.
        for (int index = 0; index < area.getParagraphs().size() && !(marks.isEmpty() && wanted.isEmpty()); index++) {
            List<String> style = wanted.containsKey(index + 1) ? List.of("blamed") : List.of();
            if (!style.equals(List.copyOf(area.getParagraph(index).getParagraphStyle()))) {
                area.setParagraphStyle(index, style);
            }
        }
        marks = wanted;
        area.setParagraphGraphicFactory(this::margin);
    }

    /** The margin has room for one character a thread: its letter, a dot for a number, or a plus for the surplus thread. */
    private static String signOf(String thread) {
        if (thread.length() == 1) {
            return thread;
        }
        return Character.isDigit(thread.charAt(0)) ? "•" : "+";
    }

    private void highlight() {
        String text = area.getText();
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int end = 0;
        Matcher found = SYNTAX.matcher(text).region(0, Math.min(text.length(), KernelProgram.LONGEST_SOURCE));
        while (found.find()) {
            spans.add(List.of(), found.start() - end);
            spans.add(KINDS.stream().filter(kind -> found.group(kind) != null).toList(), found.end() - found.start());
            end = found.end();
        }
        area.setStyleSpans(0, spans.add(List.of(), text.length() - end).create());
    }

    private Node margin(int index) {
        Label mark = new Label(marks.getOrDefault(index + 1, ""));
        mark.getStyleClass().add("mark");
        Label number = new Label(Integer.toString(index + 1));
        number.getStyleClass().add("line-number");
        HBox margin = new HBox(mark, number);
        margin.getStyleClass().add("margin");
        return margin;
    }

    private int offset(int line, int column) {
        int paragraph = Math.min(line, area.getParagraphs().size()) - 1;
        return area.getAbsolutePosition(paragraph, Math.min(column - 1, area.getParagraphLength(paragraph)));
    }

    /** Enter keeps the indentation, and Tab and Shift+Tab change it. */
    private void indent(KeyEvent key) {
        if (key.isShortcutDown() || key.isControlDown() || key.isAltDown()) {
            return;
        }
        if (key.getCode() == KeyCode.ENTER) {
            String before = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
            String lead =
                    before.substring(0, before.length() - before.stripLeading().length());
            area.replaceSelection("\n" + lead + (before.stripTrailing().endsWith("{") ? INDENT : ""));
            area.scrollXToPixel(0);
        } else if (key.getCode() == KeyCode.TAB) {
            shift(key.isShiftDown());
        } else {
            return;
        }
        area.requestFollowCaret();
        key.consume();
    }

    private void shift(boolean left) {
        boolean selected = area.getSelection().getLength() > 0;
        if (!left && !selected) {
            area.replaceSelection(INDENT);
            return;
        }
        int start = area.getText().lastIndexOf('\n', area.getSelection().getStart() - 1) + 1;
        String lines = area.getText(start, area.getSelection().getEnd());
        String shifted = left ? lines.replaceAll("(?m)^(\t| {1,4})", "") : lines.replaceAll("(?m)^(?=.)", INDENT);
        area.replaceText(start, start + lines.length(), shifted);
        area.selectRange(selected ? start : start + shifted.length(), start + shifted.length());
    }
}
