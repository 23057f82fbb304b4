package lexstep.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import lexstep.io.BadGraphException;
import lexstep.io.Format;
import lexstep.io.GraphReader;
import lexstep.trace.RunOutline;
import lexstep.trace.run.RunOptions;

/**
 * A small graph that ships with LexStep, and the run on it that teaches one thing.
 *
 * @param id unique, and fit for a file name
 * @param section the heading that it stands under in the menu
 * @param title its name in the menu. A class may see it before voting on the answer, so it does not reveal the verdict.
 * @param watchFor one line that says what to watch for in the run
 * @param file the graph's file in {@code samples/}; several samples may share one
 * @param options the run
 * @param lastHintStep finds the last step up to the verdict that {@code watchFor} is about. After it, the line is
 *     shown only during the sample's own follow-up.
 */
public record Sample(
        String id,
        String section,
        String title,
        String watchFor,
        String file,
        RunOptions options,
        ToIntFunction<RunOutline> lastHintStep) {
    /** Makes a sample whose hint is about the run up to its verdict. */
    Sample(String id, String section, String title, String watchFor, String file, RunOptions options) {
        this(id, section, title, watchFor, file, options, RunOutline::verdictStep);
    }

    /** Returns this sample with a hint that is shown only until the given iteration of the search has ended. */
    Sample hintUntilIteration(int iteration) {
        return hintUntil(outline -> outline.endOfIteration(iteration));
    }

    Sample hintUntil(ToIntFunction<RunOutline> lastStep) {
        return new Sample(id, section, title, watchFor, file, options, lastStep);
    }

    /** Reads the graph, which has positions. */
    public Lesson lesson() {
        String path = "/samples/" + file;
        try (InputStream in = Objects.requireNonNull(Sample.class.getResourceAsStream(path), path)) {
            return Lesson.of(GraphReader.read(in, file, Optional.of(Format.DOT)).graph(0))
                    .withOptions(options);
        } catch (IOException | BadGraphException damaged) {
            throw new IllegalStateException("The sample " + path + " is damaged", damaged);
        }
    }
}
