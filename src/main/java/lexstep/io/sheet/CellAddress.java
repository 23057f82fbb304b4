package lexstep.io.sheet;

/**
 * The place of a cell, which a spreadsheet writes as letters for the column and a number for the row, such as AB12.
 *
 * @param column the column, counted from 0
 * @param row the row, counted from 1
 */
record CellAddress(int column, int row) {
    private static final int LETTERS = 26;
    private static final int MOST_COLUMNS = 1 << 14;
    private static final int MOST_ROWS = 1 << 20;

    CellAddress {
        if (column < 0 || column >= MOST_COLUMNS || row < 1 || row > MOST_ROWS) {
            throw new IllegalArgumentException("The cell lies outside any sheet.");
        }
    }

    static CellAddress parse(String address) {
        int letters = 0;
        int column = 0;
        while (Character.isLetter(address.charAt(letters))) {
            column = LETTERS * column + (Character.toUpperCase(address.charAt(letters++)) - 'A' + 1);
        }
        return new CellAddress(column - 1, Integer.parseInt(address.substring(letters)));
    }

    @Override
    public String toString() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.insert(0, (char) ('A' + rest % LETTERS));
        }
        return letters.toString() + row;
    }
}
