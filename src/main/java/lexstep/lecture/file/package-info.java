/** Reads and writes lectures, and makes them from Markdown, lessons and graph files. */
package lexstep.lecture.file;
