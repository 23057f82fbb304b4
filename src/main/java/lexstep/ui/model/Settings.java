package lexstep.ui.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import lexstep.figure.Theme;
import lexstep.figure.slide.ViewMode;
import lexstep.io.AtomicFile;
import lexstep.trace.Notation;

/**
 * What the window remembers, in {@code settings.properties}. Each change is written at once. A value that cannot be
 * read falls back to its default alone, and keys of other releases are kept.
 */
public final class Settings {
    /** The text sizes that can be chosen, as multiples of the normal one. */
    public static final List<Double> TEXT_SCALES = List.of(1.0, 1.15, 1.3, 1.5, 1.75, 2.0);

    private static final int MAX_RECENT_FILES = 10;

    private final Path file;
    private final Notices notices;
    private final Properties stored = new Properties();
    private final ObjectProperty<Theme> theme;
    private final ObjectProperty<Notation> notation;
    private final ObjectProperty<Double> textScale;
    private final ObjectProperty<ViewMode> viewMode;
    private final ObjectProperty<Boolean> reducedMotion;
    private final ObjectProperty<Boolean> labels;
    private final ObjectProperty<Boolean> rules;
    private final ObjectProperty<Boolean> welcomed;
    private final ObjectProperty<List<Path>> recent;
    private final ObjectProperty<Optional<Path>> graphFolder;
    private final ObjectProperty<Optional<Path>> exportFolder;
    private boolean saveFailureReported;

    /** Reads the settings in the folder, if there are any. */
    public Settings(Path folder, Notices notices) {
        this.file = folder.resolve("settings.properties");
        this.notices = notices;
        try (InputStream in = Files.newInputStream(file)) {
            stored.load(in);
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            stored.putIfAbsent("version", "1");
        }
        theme = oneOf("theme", List.of(Theme.LIGHT, Theme.DARK, Theme.HIGH_CONTRAST), Theme::id);
        notation = oneOf("notation", List.of(Notation.values()), Notation::id);
        textScale = oneOf("text-scale", TEXT_SCALES, String::valueOf);
        viewMode = oneOf("view", List.of(ViewMode.values()), ViewMode::id);
        reducedMotion = oneOf("reduced-motion", List.of(false, true), String::valueOf);
        labels = oneOf("labels", List.of(true, false), String::valueOf);
        rules = oneOf("rules", List.of(true, false), String::valueOf);
        welcomed = oneOf("welcomed", List.of(false, true), String::valueOf);
        graphFolder = folder("folder.graphs");
        exportFolder = folder("folder.exports");
        recent = new SimpleObjectProperty<>(IntStream.range(0, MAX_RECENT_FILES)
                .mapToObj(place -> path(stored.getProperty("recent." + place, "")))
                .flatMap(Optional::stream)
                .toList());
    }

    public ObjectProperty<Theme> theme() {
        return theme;
    }

    /** Returns the notation for graphs and samples. A saved lesson has its own. */
    public ObjectProperty<Notation> notation() {
        return notation;
    }

    public ObjectProperty<Double> textScale() {
        return textScale;
    }

    public ObjectProperty<ViewMode> viewMode() {
        return viewMode;
    }

    public ObjectProperty<Boolean> reducedMotion() {
        return reducedMotion;
    }

    /** Returns whether labels and weights are written beside the vertices. */
    public ObjectProperty<Boolean> labels() {
        return labels;
    }

    /** Returns whether each step shows its rule. */
    public ObjectProperty<Boolean> rules() {
        return rules;
    }

    /** Returns whether the user has been pointed to "How to read this window". */
    public ObjectProperty<Boolean> welcomed() {
        return welcomed;
    }

    /** Returns the files opened or saved lately, the latest first. */
    public ObservableValue<List<Path>> recent() {
        return recent;
    }

    /** Returns where a graph or a lesson was last opened or saved. */
    public ObjectProperty<Optional<Path>> graphFolder() {
        return graphFolder;
    }

    /** Returns where the last export went. */
    public ObjectProperty<Optional<Path>> exportFolder() {
        return exportFolder;
    }

    /** Puts a file at the top of the recent files, and makes the file dialogs start in its folder. */
    public void remember(Path opened) {
        graphFolder.set(Optional.ofNullable(opened.toAbsolutePath().normalize().getParent()));
        Stream<Path> latestFirst =
                Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recent.get().stream());
        recent.set(latestFirst.distinct().limit(MAX_RECENT_FILES).toList());
        for (int place = 0; place < recent.get().size(); place++) {
            stored.setProperty("recent." + place, recent.get().get(place).toString());
        }
        write();
    }

    /** Makes a setting whose default is the first of its values. */
    private <T> ObjectProperty<T> oneOf(String key, List<T> values, Function<T, String> spelling) {
        String written = stored.getProperty(key, "").strip();
        T value = values.stream()
                .filter(each -> spelling.apply(each).equals(written))
                .findFirst()
                .orElse(values.get(0));
        return setting(key, value, spelling);
    }

    private ObjectProperty<Optional<Path>> folder(String key) {
        return setting(
                key,
                path(stored.getProperty(key, "")),
                folder -> folder.map(Path::toString).orElse(""));
    }

    private <T> ObjectProperty<T> setting(String key, T value, Function<T, String> spelling) {
        ObjectProperty<T> setting = new SimpleObjectProperty<>(value);
        setting.addListener((changed, before, after) -> {
            stored.setProperty(key, spelling.apply(after));
            write();
        });
        return setting;
    }

    private static Optional<Path> path(String text) {
        try {
            return text.isBlank()
                    ? Optional.empty()
                    : Optional.of(Path.of(text)).filter(path -> path.getFileName() != null);
        } catch (InvalidPathException damaged) {
            return Optional.empty();
        }
    }

    private void write() {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            AtomicFile.write(file, out -> stored.store(out, "LexStep"));
        } catch (IOException unwritable) {
            if (!saveFailureReported) {
                notices.showBriefly("Settings cannot be saved in " + file + ", so they last until LexStep closes.");
            }
            saveFailureReported = true;
        }
    }
}
