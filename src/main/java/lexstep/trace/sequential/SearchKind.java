package lexstep.trace.sequential;

import java.util.List;
import java.util.function.Function;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.SearchState;

/**
 * How a search is told.
 *
 * @param phases those of one iteration, of which the first picks a vertex
 * @param questionsByPhase what Predict asks
 * @param states tells of one step
 */
record SearchKind(List<String> phases, QuestionsByPhase questionsByPhase, Function<StepChange, SearchState> states) {}
