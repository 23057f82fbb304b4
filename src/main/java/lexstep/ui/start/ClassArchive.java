package lexstep.ui.start;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A file of the classes that a start loads, already parsed and verified, which Java maps into memory. Java calls this
 * class data sharing. The first start lists the classes, so nobody has to keep a list up to date. An archive fits one
 * Java and one set of jars, and its folder is named after both.
 */
final class ClassArchive {
    private static final String FOLDER_PREFIX = "classes-";

    /** Each archive takes some 40 MB. Keeping two lets starts from the jar and from Maven take turns. */
    private static final int MOST_KEPT = 2;

    /** A start that never loaded this class drew no graph, so its list lacks most of what the next start needs. */
    private static final String GRAPH_VIEW_CLASS = "org/graphstream/ui/fx_viewer/FxViewPanel";

    /** Java exits with this status if it cannot make an archive. A higher one means that it was killed. */
    private static final int CANNOT_ARCHIVE = 1;

    private static final int BYTES_READ_AT_ONCE = 256 * 1024;

    private final Path cache;
    private final Path folder;
    private final Path file;
    private final State state;
    private final List<String> jars = new ArrayList<>();
    private final List<String> classFolders = new ArrayList<>();

    /** What a start found in the cache. */
    enum State {
        /** The archive is there, exactly as it was made. */
        READY,
        /** There is no archive, or it is damaged, so this start makes one. */
        MISSING,
        /** This Java has tried to make the archive and cannot. An empty file records that, to spare further tries. */
        IMPOSSIBLE
    }

    ClassArchive(Path cache, String classPath) throws IOException {
        this.cache = Files.createDirectories(cache).toRealPath();
        List<File> originals = new ArrayList<>();
        StringBuilder identity =
                new StringBuilder(System.getProperty("java.home") + System.getProperty("java.vm.version"));
        for (String name : classPath.split(File.pathSeparator, -1)) {
            File entry = new File(name).getCanonicalFile();
            if (entry.isFile()) {
                originals.add(entry);
                identity.append(entry).append(entry.length()).append(entry.lastModified());
            } else {
                classFolders.add(entry.getPath());
            }
        }
        folder = Files.createDirectories(this.cache.resolve(
                FOLDER_PREFIX + Integer.toHexString(identity.toString().hashCode())));
        if (!Files.isWritable(folder)) {
            throw new IOException(folder + " is read-only");
        }
        file = folder.resolve("classes.jsa");
        state = findState();
        for (File jar : originals) {
            boolean copyHelps = !isPlain(jar.getPath()) && isPlain(folder.toString());
            jars.add(copyHelps ? copyToPlainPath(jar) : jar.getPath());
        }
    }

    State state() {
        return state;
    }

    Path folder() {
        return folder;
    }

    List<String> optionsToListClasses() {
        return List.of("-XX:DumpLoadedClassList=" + scratchFile("list"), "-cp", classPath());
    }

    List<String> optionsToUse() {
        return List.of("-XX:SharedArchiveFile=" + file, "-Xlog:cds*=off", "-cp", classPath());
    }

    /** Tells whether the Java that was given {@link #optionsToListClasses} has got as far as drawing a graph. */
    boolean hasListedAWindow() {
        try {
            return listedClasses().contains(GRAPH_VIEW_CLASS);
        } catch (IOException notBegunYet) {
            return false;
        }
    }

    /** Makes the archive from what has been listed so far. It is only a cache, so a failure is passed over. */
    void make(List<String> java) throws InterruptedException {
        try {
            deleteOlderArchives();
            Path classes = Files.writeString(scratchFile("lines"), listedClasses(), StandardCharsets.ISO_8859_1);
            Path draft = scratchFile("draft");
            dump(java, classes, draft);
            Files.write(checksumMark(draft), new byte[0]);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            // The next start tries again.
        }
    }

    /** Deletes the archive and any copies of jars, so that the next start makes them anew. */
    void discard() {
        deleteFilesIn(folder.toFile());
    }

    /** Names a file that belongs to this process alone, and is deleted when it ends. */
    Path scratchFile(String kind) {
        Path scratch = folder.resolve("process-" + ProcessHandle.current().pid() + "." + kind);
        scratch.toFile().deleteOnExit();
        return scratch;
    }

    /** Java trusts the contents of an archive, and crashes on a damaged one. So its checksum is tested at each start. */
    private State findState() {
        try {
            if (!Files.exists(checksumMark(file))) {
                return State.MISSING;
            }
            return Files.size(file) == 0 ? State.IMPOSSIBLE : State.READY;
        } catch (IOException absentOrUnreadable) {
            return State.MISSING;
        }
    }

    /** Names the empty file that vouches for an archive. With the checksum in the name, two starts cannot mix it up. */
    private Path checksumMark(Path archive) throws IOException {
        CRC32 checksum = new CRC32();
        ByteBuffer buffer = ByteBuffer.allocateDirect(BYTES_READ_AT_ONCE);
        try (FileChannel channel = FileChannel.open(archive)) {
            while (channel.read(buffer.clear()) >= 0) {
                checksum.update(buffer.flip());
            }
        }
        return folder.resolve(Long.toHexString(checksum.getValue()) + ".checksum");
    }

    /** Returns only the complete lines of the list, since the window may be in the middle of writing one. */
    private String listedClasses() throws IOException {
        String listed = Files.readString(scratchFile("list"), StandardCharsets.ISO_8859_1);
        return listed.substring(0, listed.lastIndexOf('\n') + 1);
    }

    /** Java 17 archives nothing from a jar whose path has a character that a URL must escape, such as a space. */
    private static boolean isPlain(String path) {
        return path.matches("[\\w/\\\\:.+@~()-]*");
    }

    private String copyToPlainPath(File jar) throws IOException {
        Path copy = folder.resolve(jars.size() + ".jar");
        if (copy.toFile().length() != jar.length()) {
            Path draft = Files.copy(jar.toPath(), scratchFile("jar"), StandardCopyOption.REPLACE_EXISTING);
            // An archive records the time of each jar, so two starts that copy the same jar must give it the same time.
            Files.setLastModifiedTime(draft, Files.getLastModifiedTime(jar.toPath()));
            Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
        }
        return copy.toString();
    }

    /** Has Java write the archive to the draft, which is left empty if this Java cannot make one. */
    private void dump(List<String> java, Path classes, Path draft) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(java);
        command.addAll(List.of("-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-XX:SharedArchiveFile=" + draft));
        command.addAll(List.of("-cp", String.join(File.pathSeparator, jars)));
        Process dump = WindowProcess.withoutOptionsInEnvironment(command)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(dump::destroyForcibly));
        int status = dump.waitFor();
        if (status != 0 && status != CANNOT_ARCHIVE) {
            throw new IOException("interrupted");
        }
        // Java leaves the archive read-only, which on Windows would keep it from being deleted.
        draft.toFile().setWritable(true);
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.truncate(status == 0 ? channel.size() : 0).force(true);
        }
    }

    private void deleteOlderArchives() throws IOException {
        try (Stream<Path> entries = Files.list(cache)) {
            List<File> older = entries.filter(entry -> !entry.equals(folder))
                    .map(Path::toFile)
                    .filter(entry -> entry.getName().matches(FOLDER_PREFIX + "\\p{XDigit}+"))
                    .sorted(Comparator.comparingLong(File::lastModified).reversed())
                    .skip(MOST_KEPT - 1)
                    .toList();
            for (File archive : older) {
                deleteFilesIn(archive);
                archive.delete();
            }
        }
    }

    private static void deleteFilesIn(File folder) {
        Stream.ofNullable(folder.listFiles()).flatMap(Stream::of).forEach(File::delete);
    }

    /** Only jars can be archived, and Java wants them before the folders of classes. */
    private String classPath() {
        List<String> entries = new ArrayList<>(jars);
        entries.addAll(classFolders);
        return String.join(File.pathSeparator, entries);
    }
}
