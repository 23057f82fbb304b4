package lexstep.lab.compiler;

/** A word, number or sign of the source. One that comes out of a macro has the place of the macro's name. */
record Token(String text, int line, int column, int length) {
    /** A message quotes at most so many characters of a token. */
    private static final int LONGEST_QUOTE = 40;

    boolean is(String other) {
        return text.equals(other);
    }

    boolean isEnd() {
        return text.isEmpty();
    }

    boolean isWord() {
        return !isEnd() && isAscii() && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_');
    }

    boolean isNumber() {
        return !isEnd() && isAscii() && Character.isDigit(text.charAt(0));
    }

    private boolean isAscii() {
        return text.charAt(0) <= '~';
    }

    boolean isString() {
        return text.length() > 1 && text.charAt(0) == '"';
    }

    boolean isCharacter() {
        return text.length() > 1 && text.charAt(0) == '\'';
    }

    Token withText(String other) {
        return new Token(other, line, column, length);
    }

    Token at(Token place) {
        return new Token(text, place.line, place.column, place.length);
    }

    SourceError error(String sentence) {
        return new SourceError(line, column, length, sentence);
    }

    String quoted() {
        return isEnd() ? "the end of the file" : "'" + text.substring(0, Math.min(text.length(), LONGEST_QUOTE)) + "'";
    }
}
