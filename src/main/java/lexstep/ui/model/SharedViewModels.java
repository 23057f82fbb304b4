package lexstep.ui.model;

import java.nio.file.Path;
import java.util.concurrent.Executor;

/** The view models that every part of the window shares. {@code home} holds the user's settings and unsaved work. */
public record SharedViewModels(
        Path home,
        Notices notices,
        Jobs jobs,
        Settings settings,
        Document document,
        StepLoader stepLoader,
        Playback playback)
        implements AutoCloseable {
    /** Connects the models, which must be used on the thread of the given executor alone. */
    public static SharedViewModels create(Path home, Executor ui) {
        Notices notices = new Notices();
        Jobs jobs = new Jobs(ui, new Failures(new FailureLog(home), notices, ui));
        Document document = new Document();
        StepLoader stepLoader = new StepLoader(document, jobs);
        notices.follow(document, stepLoader);
        return new SharedViewModels(
                home, notices, jobs, new Settings(home, notices), document, stepLoader, new Playback(stepLoader, ui));
    }

    @Override
    public void close() {
        playback.pause();
        jobs.close();
        stepLoader.close();
    }
}
