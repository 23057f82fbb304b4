/** The trace of a search as the table that textbooks print, and its text formats. Internal. */
package lexstep.export.table;
