package lexstep.ui.model;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/** The failures of this and earlier sessions with their stack traces, in {@code errors.log} and one older file. */
public final class FailureLog {
    static final int MAX_BYTES = 100_000;

    /** A stack trace is cut off after this many frames, because that of a stack overflow has about a thousand. */
    private static final int MAX_FRAMES = 30;

    private static final int MAX_LINE_LENGTH = 500;
    private static final String HEADING = "== ";

    private final Path file;
    private final Path older;
    private String unwritten = "";

    public FailureLog(Path home) {
        file = home.resolve("errors.log");
        older = home.resolve("errors.1.log");
    }

    public Path file() {
        return file;
    }

    /** Adds an entry, and returns whether it could be written. If not, it is kept in memory for {@link #latest}. */
    public synchronized boolean add(String activity, Throwable failure) {
        String entry = HEADING + Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + activity + "\n" + trace(failure);
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            if (Files.exists(file) && Files.size(file) > MAX_BYTES) {
                Files.move(file, older, StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(
                    file, entry.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return true;
        } catch (IOException unwritable) {
            unwritten = unwritten.substring(Math.max(0, unwritten.length() - MAX_BYTES)) + entry;
            return false;
        }
    }

    /** Returns the last few entries, the oldest first. */
    public synchronized List<String> latest(int count) {
        List<String> entries = Stream.of((read(older) + read(file) + unwritten).split("(?m)^(?=" + HEADING + ")"))
                .filter(entry -> entry.startsWith(HEADING))
                .toList();
        return entries.subList(Math.max(0, entries.size() - count), entries.size());
    }

    private static String read(Path log) {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException none) {
            return "";
        }
    }

    private static String trace(Throwable failure) {
        StringWriter whole = new StringWriter();
        failure.printStackTrace(new PrintWriter(whole));
        StringBuilder cut = new StringBuilder();
        int frames = 0;
        for (String line : whole.toString().lines().toList()) {
            frames = line.strip().startsWith("at ") ? frames + 1 : 0;
            if (frames <= MAX_FRAMES) {
                cut.append(line, 0, Math.min(line.length(), MAX_LINE_LENGTH)).append('\n');
            } else if (frames == MAX_FRAMES + 1) {
                cut.append("\t...\n");
            }
        }
        return cut.toString();
    }
}
