/** How a question of Predict looks while it is answered, in the window and on the practice page alike. */
@NullMarked
package lexstep.figure.predict;

import org.jspecify.annotations.NullMarked;
