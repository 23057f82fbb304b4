package lexstep.io;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lexstep.io.text.Malformed;
import lexstep.io.text.Text;

/**
 * Reads plain text that has HTML's tags for emphasis around some names. A name may have such tags on purpose, so they
 * are taken off only if the text is refused with them, or if they would make two vertices of one name.
 */
final class TaggedNames {
    private static final Pattern EMPHASIS = Pattern.compile("<(b|i|u|em|strong|code)>([^<>\\n]++)</\\1>");

    private TaggedNames() {}

    static Reading read(Text text, Function<Text, Reading> reader) {
        Matcher tags = EMPHASIS.matcher(text.has('<') ? text.slice(0, text.length()) : "");
        if (!tags.find()) {
            return reader.apply(text);
        }
        Reading bare;
        try {
            bare = reader.apply(text.with(tags.replaceAll("$2")));
        } catch (Malformed tagsAreNotTheCause) {
            return reader.apply(text);
        }
        try {
            Reading tagged = reader.apply(text);
            return vertexCount(bare) < vertexCount(tagged) ? bare : tagged;
        } catch (Malformed becauseOfTags) {
            return bare;
        }
    }

    private static int vertexCount(Reading reading) {
        return reading.graphs().stream()
                .mapToInt(parsed -> parsed.graph().vertexCount())
                .sum();
    }
}
