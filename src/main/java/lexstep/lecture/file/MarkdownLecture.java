package lexstep.lecture.file;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.figure.text.PageText;
import lexstep.lecture.BadLectureException;
import lexstep.lecture.Lecture;
import lexstep.lecture.LectureRuns;
import lexstep.lecture.Part;
import lexstep.lecture.TextPart;
import lexstep.lecture.file.MarkdownSource.SourcePage;
import lexstep.lesson.Lesson;
import org.commonmark.node.FencedCodeBlock;

/** Makes a lecture from Markdown in which "---" starts a new page, and a comment is a speaker's note. */
final class MarkdownLecture {
    /** The settings that other slide programs keep between two lines "---" at the start of a file. */
    private static final Pattern FRONT_MATTER =
            Pattern.compile("\\A---\\R((?:[a-z][\\w-]*+:.*+\\R(?:[ \\t]++\\S.*+\\R)*+)++)---(?=\\R)");

    private static final Pattern TITLE = Pattern.compile("^title:\\s*[\"']?(.*?)[\"']?\\s*$", Pattern.MULTILINE);

    private final Function<String, Lesson> files;
    private final LectureRuns runs;

    /** Takes the function that returns the lesson in a file that the Markdown names. */
    MarkdownLecture(Function<String, Lesson> files, LectureRuns runs) {
        this.files = files;
        this.runs = runs;
    }

    Lecture read(String markdown) {
        Matcher settings = FRONT_MATTER.matcher(markdown);
        String title = "";
        String pages = markdown;
        if (settings.lookingAt()) {
            Matcher named = TITLE.matcher(settings.group(1));
            title = named.find() ? named.group(1) : "";
            // The line feeds stay, so that messages give the right lines.
            pages = settings.group().replaceAll("[^\n]", "") + markdown.substring(settings.end());
        }
        List<Part> parts =
                new MarkdownSource(pages).pages().stream().map(this::part).toList();
        if (parts.isEmpty()) {
            throw new BadLectureException("the file has no text");
        }
        return new Lecture(title, parts);
    }

    private Part part(SourcePage page) {
        PageText text = Markdown.parse(page.markdown());
        if (page.graphBlocks().isEmpty()) {
            return new TextPart(text, Optional.empty(), page.speakerNotes());
        }
        FencedCodeBlock last = page.graphBlocks().get(page.graphBlocks().size() - 1);
        try {
            if (page.graphBlocks().size() > 1) {
                throw new BadLectureException("a page can have one graph; start a new page with ---");
            }
            GraphBlock block = new GraphBlock(last, files, runs);
            if (!block.isRun()) {
                return new TextPart(text, Optional.of(block.illustration()), page.speakerNotes());
            }
            if (!text.blocks().isEmpty()) {
                throw new BadLectureException(
                        "a run's page can have a heading but no other text; start a new page with ---");
            }
            return block.runPart(text.title().isEmpty() ? "A run" : text.plainTitle(), page.speakerNotes());
        } catch (BadLectureException fault) {
            throw fault.in("line " + (last.getSourceSpans().get(0).getLineIndex() + 1));
        }
    }
}
