package lexstep.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lexstep.export.table.TableFormat;
import lexstep.export.tex.Beamer;
import lexstep.trace.RunOutline;

/** Works out which files an export writes, given the one path that the user names. */
public final class Destination {
    private static final int MIN_DIGITS = 3;

    private final Path path;
    private final boolean folder;
    private final List<Path> files = new ArrayList<>();

    /**
     * Takes the path as a folder if the format writes a file for each step, unless the path has that format's
     * extension.
     *
     * @throws BadExportException if a file is where a folder must be, or the other way round
     */
    public Destination(Path path, ExportRequest request, RunOutline outline) {
        this(path, request, "step", outline.lastStep());
    }

    /** Takes the word that each file's name starts with, and the largest number that can follow it. */
    Destination(Path path, ExportRequest request, String noun, int last) {
        ExportFormat format = request.format();
        this.path = path;
        this.folder = format.isFilePerStep()
                && (Files.isDirectory(path) || !ExportFormat.ofExtension(path).equals(Optional.of(format)));
        checkPathSuitsFormat(request, noun);
        if (!folder) {
            files.add(path);
            if (request.hasSeparateAnswerKey()) {
                files.add(path.resolveSibling(
                        path.getFileName().toString().replaceFirst("(?i)\\.pdf$", "") + "-answers.pdf"));
            }
            return;
        }
        // The last step of the run decides the number of digits, so that a step has the same file name in every export.
        int digits = Math.max(MIN_DIGITS, Integer.toString(last).length());
        request.steps().stream()
                .mapToObj(Integer::toString)
                .map(number -> noun + "-" + "0".repeat(digits - number.length()) + number + "." + format.extension())
                .forEach(name -> files.add(path.resolve(name)));
        if (format == ExportFormat.TIKZ) {
            files.add(path.resolve(Beamer.FILE_NAME));
        }
    }

    public Path path() {
        return path;
    }

    public boolean isFolder() {
        return folder;
    }

    /**
     * Returns the files to be written, in the order of the steps. Beamer's file or a separate answer key comes last.
     */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /** Returns those of the files that exist already. */
    public List<Path> existingFiles() {
        return files.stream().filter(OutputFiles::exists).toList();
    }

    private void checkPathSuitsFormat(ExportRequest request, String noun) {
        int steps = request.steps().size();
        if (folder && Files.exists(path) && !Files.isDirectory(path)) {
            throw new BadExportException(
                    path + " is a file, but " + request.format().id() + " needs a folder");
        }
        if (!folder && Files.isDirectory(path)) {
            throw new BadExportException(
                    path + " is a folder, but " + request.format().id() + " is written to one file");
        }
        if (request.format() == ExportFormat.TABLE
                && TableFormat.ofExtension(path).isEmpty()) {
            throw new BadExportException(
                    "the name of a table's file must end in .pdf, .tex, .md or .csv, and " + path + " does not");
        }
        if (!folder && request.format().isFilePerStep() && steps > 1) {
            throw new BadExportException(
                    path + " can hold one " + noun + ", not " + steps + "; name a folder, or choose one " + noun);
        }
    }
}
