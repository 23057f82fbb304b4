package lexstep.trace.run;

import java.util.Locale;
import java.util.OptionalInt;
import lexstep.trace.Trace;
import lexstep.trace.followup.FollowUpDefinition;
import lexstep.trace.followup.cliquetree.CliqueTreeFollowUp;
import lexstep.trace.followup.independentset.IndependentSetFollowUp;
import lexstep.trace.followup.interval.IntervalFollowUp;
import lexstep.trace.followup.orientation.OrientationFollowUp;

/**
 * What a run can go on to after its verdict, in the order in which the chosen ones run. One line here registers a
 * follow-up: its flag, its key in a lesson, its menu item, {@code check} and the worksheet all go by this list. Lessons
 * store the names of the constants and the numbers of steps, so a new one goes at the end and no name may change.
 */
public enum FollowUp {
    INTERVAL("Is it an interval graph?", "Go on to ask: is it an interval graph?", new IntervalFollowUp()),
    CLIQUE_TREE(
            "Fill-in and clique tree",
            "Go on to the clique tree, after a minimal fill-in if need be.",
            new CliqueTreeFollowUp()),
    INDEPENDENT_SET(
            "Independent set, if chordal",
            "Go on to a chordal graph's largest independent set.",
            new IndependentSetFollowUp()),
    ORIENT(
            "Transitive orientation",
            "Go on to orient the graph and its complement transitively.",
            new OrientationFollowUp());

    private final String title;
    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // A definition keeps no state.
    private final FollowUpDefinition definition;

    FollowUp(String title, String help, FollowUpDefinition definition) {
        this.title = title;
        this.help = help;
        this.definition = definition;
    }

    /** Returns the name in menus and under "What next?". */
    public String title() {
        return title;
    }

    /** Returns the sentence that {@code --help} prints beside its flag. */
    public String help() {
        return help;
    }

    /** Returns its key in a lesson, such as "clique_tree". */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns its flag on the command line, such as "--clique-tree". */
    public String flag() {
        return "--" + key().replace('_', '-');
    }

    public FollowUpDefinition definition() {
        return definition;
    }

    /** Returns the number of its first step in a run, if the run goes on to it. */
    public OptionalInt startIn(Trace trace) {
        return trace.startOfFollowUp(key());
    }
}
