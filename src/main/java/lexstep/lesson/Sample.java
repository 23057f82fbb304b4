package lexstep.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import lexstep.io.BadGraphException;
import lexstep.io.Format;
import lexstep.io.GraphReader;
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
 */
public record Sample(String id, String section, String title, String watchFor, String file, RunOptions options) {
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
