package lexstep.ui.shell;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import lexstep.ui.model.ButtonAction;
import lexstep.ui.model.Job;
import lexstep.ui.model.Jobs;
import lexstep.ui.model.Notices;
import lexstep.ui.model.Notices.Notice;

/** Shows the notices in the status line, and a progress bar with Cancel for each slow job. */
final class NoticesView {
    /** A passing notice stays for this long, and longer in proportion to the length of its text. */
    private static final int MIN_READING_SECONDS = 5;

    private static final double CHARACTERS_READ_PER_SECOND = 25;
    private static final Duration PROGRESS_POLL_INTERVAL = Duration.millis(120);

    private final VBox column;
    private final Notices notices;
    private final Jobs jobs;
    private final Map<Notice, Node> noticeRows = new HashMap<>();
    private final Map<Job, ProgressBar> bars = new HashMap<>();
    private final Timeline poll = new Timeline(new KeyFrame(PROGRESS_POLL_INTERVAL, tick -> showJobs()));

    NoticesView(VBox column, Notices notices, Jobs jobs) {
        this.column = column;
        this.notices = notices;
        this.jobs = jobs;
        poll.setCycleCount(Animation.INDEFINITE);
        notices.shown().addListener((ListChangeListener<Notice>) change -> {
            while (change.next()) {
                change.getRemoved().forEach(notice -> column.getChildren().remove(noticeRows.remove(notice)));
                change.getAddedSubList().forEach(this::add);
            }
        });
        jobs.running().subscribe(this::showJobs);
    }

    private void add(Notice notice) {
        Label text = new Label(notice.text());
        text.setWrapText(true);
        text.setMinHeight(Label.USE_PREF_SIZE);

        HBox row = new HBox(text);
        row.getStyleClass().addAll("notice", notice.kind().name().toLowerCase(Locale.ROOT));
        notice.choices()
                .forEach(choice -> row.getChildren().add(Controls.button(choice, () -> notices.dismiss(notice))));
        Button close = Controls.button(new ButtonAction("✕", () -> {}), () -> notices.dismiss(notice));
        close.setAccessibleText("Dismiss");
        close.getStyleClass().add("flat");
        row.getChildren().add(close);
        noticeRows.put(notice, row);
        column.getChildren().add(row);
        if (notice.kind() == Notices.Kind.PASSING) {
            PauseTransition reading = new PauseTransition(
                    Duration.seconds(MIN_READING_SECONDS + notice.text().length() / CHARACTERS_READ_PER_SECOND));
            reading.setOnFinished(over -> notices.dismiss(notice));
            reading.play();
        }
    }

    private void showJobs() {
        bars.entrySet()
                .removeIf(entry -> !jobs.running().contains(entry.getKey())
                        && column.getChildren().remove(entry.getValue().getParent()));
        for (Job job : jobs.running()) {
            if (job.isSlow()) {
                bars.computeIfAbsent(job, this::addBar).setProgress(job.progress());
            }
        }
        if (jobs.running().isEmpty()) {
            poll.stop();
        } else {
            poll.play();
        }
    }

    private ProgressBar addBar(Job job) {
        ProgressBar bar = new ProgressBar();
        bar.setAccessibleText(job.title());
        HBox row = new HBox(
                new Label(job.title() + "…"), bar, Controls.button(new ButtonAction("Cancel", job::cancel), () -> {}));
        row.getStyleClass().addAll("notice", "job");
        column.getChildren().add(row);
        return bar;
    }
}
