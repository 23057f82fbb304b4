package lexstep.practice;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Writes JSON without a library, which the browser's script cannot have. */
final class JsonText {
    private static final int HUNDREDTHS = 100;

    private final StringBuilder out = new StringBuilder();

    private JsonText() {}

    /** Writes maps, lists, arrays of ints, strings, booleans and numbers. A double is rounded to two decimal places. */
    static String of(Object value) {
        JsonText json = new JsonText();
        json.write(value);
        return json.out.toString();
    }

    private void write(Object value) {
        if (value instanceof Double number) {
            writeRounded(number);
        } else if (value instanceof String text) {
            writeString(text);
        } else if (value instanceof List<?> list) {
            out.append('[');
            for (int index = 0; index < list.size(); index++) {
                out.append(index == 0 ? "" : ",");
                write(list.get(index));
            }
            out.append(']');
        } else if (value instanceof int[] numbers) {
            write(Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Map<?, ?> map) {
            writeObject(map);
        } else {
            out.append(value);
        }
    }

    private void writeObject(Map<?, ?> map) {
        String separator = "";
        out.append('{');
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            out.append(separator);
            writeString(entry.getKey().toString());
            out.append(':');
            write(entry.getValue());
            separator = ",";
        }
        out.append('}');
    }

    /** The digits are worked out in ints, because printing a double is slow in the browser. */
    private void writeRounded(double number) {
        int rounded = (int) Math.floor(number * HUNDREDTHS + 0.5);
        int fraction = Math.abs(rounded) % HUNDREDTHS;
        out.append(rounded < 0 ? "-" : "").append(Math.abs(rounded) / HUNDREDTHS);
        if (fraction > 0) {
            out.append(fraction < 10 ? ".0" : ".").append(fraction);
        }
    }

    private void writeString(String text) {
        out.append('"');
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (c < ' ') {
                out.append(c < 0x10 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
            } else if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }
}
