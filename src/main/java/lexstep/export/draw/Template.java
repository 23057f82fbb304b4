package lexstep.export.draw;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.support.BundledFiles;

/**
 * Reads the fixed text of a file format from the export's resources, and fills in placeholders such as
 * <code>@{title}</code>.
 */
public final class Template {
    private static final Pattern PLACEHOLDER = Pattern.compile("@\\{(\\w+)}");

    private Template() {}

    /** Fills all placeholders in one pass, so that a value that looks like a placeholder stays as it is. */
    public static String fill(String name, Map<String, String> values) {
        String text = BundledFiles.text("/lexstep/export/" + name);
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(placeholder -> Matcher.quoteReplacement(
                        Objects.requireNonNull(values.get(placeholder.group(1)), placeholder.group())));
    }
}
