/** The pictures of the stages after the verdict: clique trees, rows of bags, forcing chains and crossing lines. */
@NullMarked
package lexstep.figure.sidepicture;

import org.jspecify.annotations.NullMarked;
