/**
 * Turns Excel workbooks and CSV files into rows of plain cells. {@link lexstep.io.sheet.Spreadsheet} is the way in, and
 * knows nothing of graphs.
 */
package lexstep.io.sheet;
