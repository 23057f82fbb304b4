package lexstep.ui.lecture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.VBox;
import lexstep.figure.Figure;
import lexstep.figure.slide.SlideOptions;
import lexstep.lecture.PagePainter;
import lexstep.lecture.Part;
import lexstep.lecture.RunPart;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.SharedViewModels;

/** The strip of thumbnails, one for each part. A part is moved by dragging it, or with Alt and an arrow key. */
final class PartStrip {
    private static final DataFormat PART_INDEX = new DataFormat("application/x-lexstep-part");

    private final SharedViewModels models;
    private final LectureDocument document;
    private final BackgroundRuns runs;
    private final ListView<Integer> list = new ListView<>();
    private final List<Cell> cells = new ArrayList<>();
    private final JobSlot drawing;

    /** A part whose thumbnail is being drawn, or could not be drawn, has an empty entry. */
    private final Map<Part, Optional<Figure>> thumbnails = new HashMap<>();

    PartStrip(SharedViewModels models, LectureDocument document, BackgroundRuns runs) {
        this.models = models;
        this.document = document;
        this.runs = runs;
        drawing = new JobSlot(models.jobs());
        drawing.busy().subscribe((before, busy) -> Platform.runLater(this::drawNextThumbnail));
        list.setId("parts");
        list.setAccessibleText("The parts of the lecture");
        list.getStyleClass().add("part-strip");
        list.setCellFactory(view -> {
            cells.add(new Cell());
            return cells.get(cells.size() - 1);
        });
        list.getSelectionModel().selectedIndexProperty().subscribe((before, index) -> {
            if (index.intValue() >= 0) {
                document.selected().set(index.intValue());
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        document.lecture().subscribe(lecture -> showParts());
        document.selected().subscribe(index -> showSelection());
        models.settings().theme().subscribe((before, now) -> {
            thumbnails.clear();
            showParts();
        });
    }

    Node root() {
        return list;
    }

    private void showParts() {
        int count = document.parts().size();
        thumbnails.keySet().retainAll(Set.copyOf(document.parts()));
        if (list.getItems().size() > count) {
            list.getItems().remove(count, list.getItems().size());
        }
        list.getItems()
                .addAll(IntStream.range(list.getItems().size(), count).boxed().toList());
        cells.forEach(Cell::refresh);
    }

    private void showSelection() {
        int index = document.selected().get();
        if (list.getSelectionModel().getSelectedIndex() != index) {
            list.getSelectionModel().select(index);
            list.scrollTo(Math.max(0, index - 1));
        }
    }

    private void press(KeyEvent key) {
        int index = document.selected().get();
        if (key.isAltDown() && (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN)) {
            document.move(index, index + (key.getCode() == KeyCode.UP ? -1 : 1));
            key.consume();
        } else if (key.getCode() == KeyCode.DELETE && document.parts().size() > 1) {
            document.remove();
            key.consume();
        }
    }

    /** Only the thumbnails that can be seen are drawn, one at a time. */
    private void drawNextThumbnail() {
        if (drawing.busy().get()
                || list.getScene() == null
                || !list.getScene().getWindow().isShowing()) {
            return;
        }
        cells.stream()
                .flatMap(cell -> cell.part().stream())
                .filter(part -> !thumbnails.containsKey(part))
                .findFirst()
                .ifPresent(part -> {
                    PagePainter painter = new PagePainter(
                            PartPreview.WIDTH,
                            PartPreview.HEIGHT,
                            SlideOptions.DEFAULT.withTheme(
                                    models.settings().theme().get()));
                    thumbnails.put(part, Optional.empty());
                    drawing.run(
                                    "Drawing a thumbnail",
                                    () -> runs.use(open -> painter.still(
                                            open.content(part, open.steps(part).get(0)))),
                                    figure -> {
                                        thumbnails.replace(part, Optional.of(figure));
                                        cells.forEach(Cell::refresh);
                                    })
                            .quietly();
                });
    }

    private final class Cell extends ListCell<Integer> {
        private final FigurePane picture = new FigurePane();
        private final Label name = new Label();
        private final VBox content = new VBox(picture, name);

        Cell() {
            picture.getStyleClass().add("thumbnail");
            content.getStyleClass().add("part");
            setOnDragDetected(press -> part().ifPresent(part -> {
                ClipboardContent dragged = new ClipboardContent();
                dragged.put(PART_INDEX, getIndex());
                startDragAndDrop(TransferMode.MOVE).setContent(dragged);
            }));
            setOnDragOver(drag -> {
                if (drag.getGestureSource() instanceof Cell) {
                    drag.acceptTransferModes(TransferMode.MOVE);
                    drag.consume();
                }
            });
            setOnDragEntered(drag -> getStyleClass().add("drop-target"));
            setOnDragExited(drag -> getStyleClass().removeAll("drop-target"));
            setOnDragDropped(drop -> {
                if (drop.getGestureSource() instanceof Cell
                        && drop.getDragboard().getContent(PART_INDEX) instanceof Integer from) {
                    document.move(from, Math.min(getIndex(), document.parts().size() - 1));
                    drop.setDropCompleted(true);
                    drop.consume();
                }
            });
        }

        @Override
        protected void updateItem(Integer index, boolean empty) {
            super.updateItem(index, empty);
            refresh();
        }

        Optional<Part> part() {
            boolean exists = !isEmpty()
                    && getIndex() >= 0
                    && getIndex() < document.parts().size();
            return exists ? Optional.of(document.parts().get(getIndex())) : Optional.empty();
        }

        void refresh() {
            setGraphic(part().isPresent() ? content : null);
            part().ifPresent(part -> {
                String words = (getIndex() + 1) + (part instanceof RunPart ? "  ▶ " : "  ") + part.title();
                Optional<Figure> thumbnail = thumbnails.getOrDefault(part, Optional.empty());
                // While a part is being changed, its old thumbnail stays until the new one is there.
                if (thumbnail.isPresent() || !words.equals(name.getText())) {
                    picture.show(thumbnail);
                }
                name.setText(words);
                setAccessibleText(words);
                drawNextThumbnail();
            });
        }
    }
}
