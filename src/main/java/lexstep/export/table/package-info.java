/** The trace of a search as the table that textbooks print, its text formats, and CSV for any table. Internal. */
package lexstep.export.table;
