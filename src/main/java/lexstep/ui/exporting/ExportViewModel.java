package lexstep.ui.exporting;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import lexstep.export.BadExportException;
import lexstep.export.Destination;
import lexstep.export.Export;
import lexstep.export.ExportFormat;
import lexstep.export.ExportRequest;
import lexstep.figure.slide.SlideOptions;
import lexstep.lecture.PageSequence;
import lexstep.trace.VertexPhrases;
import lexstep.ui.model.Job;
import lexstep.ui.model.JobSlot;
import lexstep.ui.model.Jobs;
import org.jspecify.annotations.Nullable;

/** The view model of the export dialog: the export that the form describes, its preview, and the job that writes it. */
final class ExportViewModel {
    private final Jobs jobs;
    private final ExportForm form = new ExportForm(this::refresh);
    private final ObjectProperty<Optional<Export>> export = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty problem = new SimpleStringProperty("");
    private final IntegerProperty previewIndex = new SimpleIntegerProperty();
    private final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Job>> writing = new SimpleObjectProperty<>(Optional.empty());
    private Dimension2D previewSize = new Dimension2D(1, 1);
    private final ObjectProperty<Optional<ExportSource>> source = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable SlideOptions adopted;
    private final JobSlot drawing;

    /** A picture of the export, and what it is of. */
    record Preview(String title, PreviewImage picture) {}

    ExportViewModel(Jobs jobs) {
        this.jobs = jobs;
        drawing = new JobSlot(jobs);
        previewIndex.subscribe((before, after) -> redraw());
        // A job leaves the list however it ends: done, failed, or cancelled from anywhere.
        jobs.running()
                .addListener((Observable running) -> writing.set(writing.get().filter(jobs.running()::contains)));
    }

    ObservableValue<Optional<ExportSource>> source() {
        return source;
    }

    /** Returns "step" for a run, and "page" for a lecture. */
    ObservableValue<String> noun() {
        return source.map(open -> open.map(each -> each.pages().noun()).orElse("step"));
    }

    ExportForm form() {
        return form;
    }

    /** Returns the export that the form describes, unless the form is at fault. */
    ObservableValue<Optional<Export>> export() {
        return export;
    }

    /** Returns what is wrong with the form or went wrong in writing, or nothing. */
    ObservableValue<String> problem() {
        return problem;
    }

    IntegerProperty previewIndex() {
        return previewIndex;
    }

    ObservableValue<Optional<Preview>> preview() {
        return preview;
    }

    ObservableValue<Optional<Job>> writing() {
        return writing;
    }

    /**
     * Starts with all steps of the run. The theme and panels are taken from the screen, unless they are unchanged since
     * the dialog was last opened: then the user's choices in it stay.
     */
    void open(ExportSource opened, SlideOptions slideOptions) {
        if (!slideOptions.equals(adopted)) {
            form.adopt(slideOptions);
            adopted = slideOptions;
        }
        source.set(Optional.of(opened));
        chooseAllSteps();
        refresh();
    }

    /** Stops all work, and lets go of the run. */
    void close() {
        cancel();
        source.set(Optional.empty());
        export.set(Optional.empty());
        preview.set(Optional.empty());
        redraw();
    }

    /**
     * Sets the size in pixels at which previews are drawn. It is the size at which they are shown, because scaling them
     * would lose thin lines.
     */
    void fitPreviewTo(double width, double height) {
        previewSize = new Dimension2D(width, height);
        redraw();
    }

    void chooseAllSteps() {
        source.get().map(ExportSource::pages).ifPresent(pages -> form.steps.set(pages.first() + "-" + pages.last()));
    }

    void chooseThisStep() {
        form.byIteration.set(false);
        source.get().ifPresent(open -> form.steps.set(Integer.toString(open.current())));
    }

    /** Says what the export amounts to, such as "43 steps, a file each." */
    String summary(ExportRequest request) {
        if (request.hasSeparateAnswerKey()) {
            return "Two files: the questions, and the answer key.";
        }
        if (request.format() == ExportFormat.PRACTICE) {
            return "One file, which needs no network and also holds the introduction.";
        }
        if (request.format() == ExportFormat.TABLE) {
            return "One table, with a row for each iteration.";
        }
        String noun = noun().getValue();
        String steps = VertexPhrases.count(request.steps().size(), noun, noun + "s");
        return steps
                + (needsFolder(request) ? ", a file each." : " in one file.")
                + notedBetweenIterations()
                        .map(noted -> (form.keepNoted.get() ? " It keeps " : " It leaves out ") + noted + ".")
                        .orElse("");
    }

    /** Names the steps with notes that lie between the ends of iterations, if the form asks for one picture an iteration. */
    Optional<String> notedBetweenIterations() {
        try {
            return source.get().flatMap(open -> form.notedBetweenIterations(open.pages()));
        } catch (BadExportException stepsMakeNoSense) {
            return Optional.empty();
        }
    }

    static boolean needsFolder(ExportRequest request) {
        return request.format().isFilePerStep() && request.steps().size() > 1;
    }

    /** Writes the files off the UI thread. If that succeeds, {@code done} gets a sentence that says where they are. */
    void write(Export chosen, Destination destination, boolean replace, Consumer<String> done) {
        AtomicInteger steps = new AtomicInteger();
        double all = chosen.request().steps().size();
        problem.set("");
        Job job = jobs.run(
                "Exporting",
                () -> steps.get() / all,
                () -> attempt(() -> chosen.write(destination, replace, steps::set)),
                failure -> {
                    failure.ifPresentOrElse(this::showProblem, () -> done.accept(saved(destination)));
                });
        writing.set(Optional.of(job.quietly()));
    }

    void cancel() {
        writing.get().ifPresent(Job::cancel);
    }

    void showProblem(BadExportException bad) {
        String words = String.valueOf(bad.getMessage());
        problem.set(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) + ".");
    }

    private static String saved(Destination destination) {
        List<Path> files = destination.files();
        if (destination.isFolder()) {
            return "Saved " + files.size() + " files in " + destination.path();
        }
        return "Saved " + destination.path()
                + (files.size() > 1 ? ", and the key as " + files.get(1).getFileName() : "");
    }

    private static Optional<BadExportException> attempt(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (BadExportException bad) {
            return Optional.of(bad);
        }
    }

    private void refresh() {
        if (source.get().isEmpty()) {
            return;
        }
        ExportSource open = source.get().get();
        Optional<Export> before = export.get();
        export.set(read(open.pages()));
        export.get().ifPresent(now -> {
            boolean sameSteps =
                    before.filter(old -> old.previews() == now.previews()).isPresent();
            int shown = now.request().steps().indexOf(open.current());
            if (!sameSteps) {
                previewIndex.set(now.previews() == now.request().steps().size() ? Math.max(0, shown) : 0);
            }
        });
        redraw();
    }

    private Optional<Export> read(PageSequence pages) {
        if (form.chosenPanels().isEmpty()) {
            problem.set("Choose at least one panel.");
            return Optional.empty();
        }
        try {
            ExportRequest request = form.request(pages);
            problem.set("");
            return Optional.of(new Export(pages, request));
        } catch (BadExportException bad) {
            showProblem(bad);
            return Optional.empty();
        }
    }

    private void redraw() {
        drawing.cancel();
        export.get().ifPresent(chosen -> {
            Dimension2D size = previewSize;
            int index = Math.min(previewIndex.get(), chosen.previews() - 1);
            drawing.run(
                            "Drawing the preview",
                            () -> new Preview(
                                    chosen.previewTitle(index),
                                    PreviewImage.of(chosen.preview(index), size.getWidth(), size.getHeight())),
                            drawn -> preview.set(Optional.of(drawn)))
                    .quietly();
        });
    }
}
