/**
 * What the follow-ups have in common. A follow-up is something that a run goes on to after its verdict. Each has a
 * folder below this one, with a {@code FollowUpDefinition}.
 */
package lexstep.trace.followup;
