/** The stages that can follow the verdict: fill-in, clique tree, independent set and orientation. Start at {@code FollowUpStages}. */
@NullMarked
package lexstep.trace.followup;

import org.jspecify.annotations.NullMarked;
