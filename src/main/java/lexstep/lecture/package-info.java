/**
 * A lecture as a list of parts, and the pages that a lecture or a single run is shown on. Reading and writing
 * lectures is in {@code lecture.file}, so that this package needs no library.
 */
package lexstep.lecture;
