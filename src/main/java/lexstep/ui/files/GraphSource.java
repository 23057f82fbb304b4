package lexstep.ui.files;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import lexstep.io.BadGraphException;
import lexstep.io.GraphText;
import lexstep.lesson.LessonFile;
import lexstep.ui.model.TrackedFile;

/** A file or a text that holds graphs. It can be loaded again, so that the user can try another way to read it. */
public sealed interface GraphSource {
    /** Loads the text. Without an encoding, it is found or guessed. */
    GraphText load(Optional<Charset> encoding) throws BadGraphException;

    /** Returns the name that the window shows for this source. */
    String title();

    /** A file on disk. */
    final class OnDisk implements GraphSource {
        private final Path path;
        private volatile Optional<TrackedFile> lessonFile = Optional.empty();

        public OnDisk(Path path) {
            this.path = path;
        }

        Path path() {
            return path;
        }

        /** Returns the file as it was when it was last loaded, if it has a lesson's name. Save may write to it. */
        Optional<TrackedFile> lessonFile() {
            return lessonFile;
        }

        @Override
        public GraphText load(Optional<Charset> encoding) throws BadGraphException {
            if (LessonFile.isLessonName(path)) {
                lessonFile = Optional.of(TrackedFile.aboutToRead(path));
            }
            return GraphText.of(path, encoding);
        }

        @Override
        public String title() {
            return String.valueOf(path.getFileName());
        }
    }

    /** Text from the clipboard or a drop. */
    record Pasted(String text) implements GraphSource {
        @Override
        public GraphText load(Optional<Charset> encoding) throws BadGraphException {
            return GraphText.of(text);
        }

        @Override
        public String title() {
            return "Pasted graph";
        }
    }

    /** What was piped in when LexStep started, which is held so that it can be read again. */
    final class Piped implements GraphSource {
        private final byte[] bytes;

        /** Keeps the array without copying it, so the caller must not change it. */
        public Piped(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public GraphText load(Optional<Charset> encoding) throws BadGraphException {
            return GraphText.of(new ByteArrayInputStream(bytes), title(), encoding);
        }

        @Override
        public String title() {
            return "standard input";
        }
    }
}
