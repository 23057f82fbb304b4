package lexstep.trace.parallel;

import java.util.List;
import java.util.Optional;
import lexstep.device.LexBfsMemory;
import lexstep.device.Recording;
import lexstep.device.search.LexBfsSearch;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.LaunchMemory;
import lexstep.trace.Question;
import lexstep.trace.QuestionsByPhase;
import lexstep.trace.SearchDefinition;
import lexstep.trace.SearchFamily;
import lexstep.trace.SearchState;
import lexstep.trace.StepContent;
import lexstep.trace.Trace.Highlight;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.Pseudocode;
import lexstep.trace.kernel.SetNames;
import lexstep.trace.kernel.SetNumbers;

/** Turns a recording of parallel LexBFS into steps, one for each kernel launch. */
public final class ParallelLexBfs extends RecordedSearch<LexBfsMemory> {
    public static final SearchDefinition DEFINITION =
            new ParallelDefinition<>(SearchFamily.LEXBFS, new LexBfsSearch(), ParallelLexBfs::new);

    private final SetNumbers numbers;

    /** Takes ownership of the recording, which is closed when this search is closed. */
    public ParallelLexBfs(Graph graph, VertexPhrases words, Recording<LexBfsMemory> recording) {
        super(graph, words, recording);
        numbers = new SetNumbers(graph.vertexCount());
    }

    @Override
    public List<String> phases() {
        return Pseudocode.KERNELS;
    }

    @Override
    public QuestionsByPhase questionsByPhase() {
        return new QuestionsByPhase(
                "set",
                List.of(
                        List.of(),
                        List.of(Question.Kind.SPLIT),
                        List.of(Question.Kind.EMPTY),
                        List.of(Question.Kind.NEXT)));
    }

    @Override
    public SearchState after(int step) {
        LexBfsMemory before = recording.after(Math.max(0, step - 1));
        LexBfsLaunch launch = new LexBfsLaunch(graph.vertexCount(), step, before, recording.after(step));
        if (launch.kernel() == 2) {
            numbers.add(launch.current(), launch.shown());
        }
        return new AfterLaunch(launch);
    }

    @Override
    public LaunchMemory launchMemory(int step) {
        return new LaunchMemory.OfLexBfs(recording.after(step - 1));
    }

    private final class AfterLaunch implements SearchState {
        private final LexBfsLaunch launch;

        AfterLaunch(LexBfsLaunch launch) {
            this.launch = launch;
        }

        @Override
        public Ints order() {
            return launch.after().order();
        }

        @Override
        public Ints groupIds() {
            return launch.shown();
        }

        @Override
        public Ints emptyPlaces() {
            return launch.emptyPlaces();
        }

        @Override
        public long work() {
            return launch.number() == 0 ? 0 : launch.n();
        }

        @Override
        public Optional<Highlight.Kind> highlight() {
            if (launch.kernel() == 3 && splits()) {
                return Optional.of(Highlight.Kind.SPLIT);
            }
            boolean removes = launch.kernel() == 4
                    && launch.after().list().size() < launch.before().list().size();
            return removes ? Optional.of(Highlight.Kind.REMOVAL) : Optional.empty();
        }

        @Override
        public String rule() {
            return LexBfsAlgorithmNarration.rule(launch, words);
        }

        @Override
        public boolean hasPromoted() {
            return launch.kernel() >= 3;
        }

        private boolean splits() {
            Ints list = launch.after().list();
            for (int place = 1; place < list.size(); place++) {
                if (launch.isNew(list.get(place)) && launch.after().counter(list.get(place - 1)) == 1) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public StepContent describe(Ints shades) {
            SetNames names = new SetNames(graph, words, order(), numbers::name);
            Diagram.Sets list = new LexBfsList(launch, names).diagram(shades, words);
            return new StepContent(
                    new LexBfsNarration(launch, names, list)
                            .narration(words)
                            .orWithoutDevice(new LexBfsAlgorithmNarration(launch, names, list).narration(words)),
                    LexBfsCode.of(launch),
                    new LexBfsTable(launch, names).table(words),
                    list);
        }
    }
}
