package lexstep.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lexstep.lesson.Lesson;
import lexstep.trace.Notation;
import lexstep.ui.files.FileOpener;

/**
 * What the command line asks of the window.
 *
 * @param file the graph file that has been read; without one the window opens on the first sample
 * @param graph which of the file's graphs, from 0
 * @param options applies the command line's options to the lesson
 * @param notation the notation to remember for the graphs to come, if one was given
 * @param play whether to start playing at once
 * @param startupError an error to show if the file that was asked for could not be opened
 * @param lecture the lecture to open, in front of the first sample
 */
public record WindowRequest(
        Optional<FileOpener.Opened> file,
        int graph,
        UnaryOperator<Lesson> options,
        Optional<Notation> notation,
        boolean play,
        Optional<String> startupError,
        Optional<Path> lecture) {
    /** Asks for a graph or a lesson, and no lecture. */
    public WindowRequest(
            Optional<FileOpener.Opened> file,
            int graph,
            UnaryOperator<Lesson> options,
            Optional<Notation> notation,
            boolean play,
            Optional<String> startupError) {
        this(file, graph, options, notation, play, startupError, Optional.empty());
    }

    /** The first sample, ready to play. */
    public static final WindowRequest PLAIN =
            new WindowRequest(Optional.empty(), 0, UnaryOperator.identity(), Optional.empty(), false, Optional.empty());
}
