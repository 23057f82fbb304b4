package lexstep.lab.whatif;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.device.GraphTooLargeException;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.lab.compiler.CompiledFunction;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.compiler.KernelProgram;
import lexstep.lab.interpreter.FaultKind;
import lexstep.lab.interpreter.KernelCrash;
import lexstep.lab.interpreter.KernelLaunch;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.interpreter.ThreadTurn;
import lexstep.lab.judge.Failure;
import lexstep.lab.judge.FixedSchedule;
import lexstep.lab.judge.ScheduleSearch;
import lexstep.lab.judge.Trial;
import lexstep.lab.lanes.CellNames;
import lexstep.lab.lanes.SimulatedList;
import lexstep.lab.whatif.CheckedRun.Symptom;
import lexstep.trace.SearchSteps;
import lexstep.trace.VertexPhrases;
import lexstep.trace.kernel.SetNames;

/**
 * Runs edited kernels on one graph in the interpreter. It uses the shortest schedule that was found to break them or,
 * if none was found, runs their threads one after another. Only one Java thread may use it at a time.
 */
public final class EditedRun {
    private static final int CHECKPOINTS = 8;

    final Trial trial;
    final FixedSchedule schedule;
    private final VertexPhrases words;
    private final NavigableMap<Integer, CheckedRun> checkpoints = new TreeMap<>();
    private final Map<Integer, Integer> setNumbers = new HashMap<>();
    private final Optional<Failure> failure;
    private final Optional<Symptom> symptom;
    private final Ints visited;
    private final Optional<FaultLocator.Culprit> culprit;
    private CheckedRun cursor;

    /**
     * Runs the kernels to the end, or until they fail.
     *
     * @throws GraphTooLargeException if the graph, or the work on it, is too much for the interpreter
     */
    public EditedRun(KernelProgram program, Graph graph, Ties ties, VertexPhrases words) {
        this.words = words;
        trial = new Trial(program, graph, ties);
        schedule = ScheduleSearch.shortestFailing(trial).orElse(FixedSchedule.NONE);
        cursor = new CheckedRun(trial);
        List<Symptom> symptoms = survey();
        failure = symptoms.stream().flatMap(found -> found.failure().stream()).findFirst();
        symptom = failure.map(found -> firstCause(found, symptoms));
        SimulatedMemory end = cursor.memory();
        int iterations =
                symptom.map(found -> found.launch() / Trial.KERNELS + 1).orElse(graph.vertexCount());
        visited = failure.filter(found -> found.launch() < trial.searchLaunches())
                        .isEmpty()
                ? Trial.order(
                        symptom.isEmpty() ? end : after(trial.searchLaunches()).memory())
                : chosenUpTo(iterations);
        culprit = symptom.map(found -> new FaultLocator(
                        trial,
                        schedule,
                        after(found.launch() - found.launch() % Trial.KERNELS),
                        found,
                        names(found.launch() + 1))
                .culprit());
    }

    /** Runs the launches once, numbers the sets as they join the list, and returns all that is wrong on the way. */
    private List<Symptom> survey() {
        int spacing = Trial.KERNELS * Math.max(1, trial.graph().vertexCount() / CHECKPOINTS);
        List<Symptom> symptoms = new ArrayList<>();
        Ints everyone = Ints.from(IntStream.range(0, trial.graph().vertexCount()));
        checkpoints.put(0, cursor.copy());
        setNumbers.put(trial.firstSet(), 1);
        while (cursor.done() < trial.launches()
                && (symptoms.isEmpty()
                        || symptoms.get(symptoms.size() - 1).failure().isEmpty())) {
            if (cursor.done() % spacing == 0) {
                checkpoints.put(cursor.done(), cursor.copy());
            }
            symptoms.addAll(cursor.advance(schedule));
            new SimulatedList(cursor.memory(), everyone, trial.firstSet(), LexBfsMemory.NULL, false)
                    .sets()
                    .forEach(set -> setNumbers.putIfAbsent(set, setNumbers.size() + 1));
        }
        return symptoms;
    }

    /**
     * Returns the symptom that best explains a failure. A damaged list counts only if the search itself fails, because
     * correct kernels might keep their list in a different way.
     */
    private Symptom firstCause(Failure found, List<Symptom> symptoms) {
        Symptom last = symptoms.get(symptoms.size() - 1);
        if (found.launch() >= trial.searchLaunches()) {
            return last;
        }
        Symptom grave = symptoms.stream()
                .filter(each -> each.onlyIf().isEmpty())
                .findFirst()
                .orElseThrow();
        return symptoms.stream()
                .filter(each -> grave.equals(last) && each.onlyIf().equals(Optional.of(found.kind())))
                .findFirst()
                .orElse(grave);
    }

    /**
     * Returns the vertices that the iterations visit. Each is read at the start of its iteration, because a wrong
     * kernel may overwrite it later.
     */
    private Ints chosenUpTo(int iterations) {
        return Ints.from(IntStream.range(0, Math.min(iterations, trial.graph().vertexCount()))
                .map(time -> Trial.chosen(after(time * Trial.KERNELS).memory(), time)));
    }

    /** Returns the run after the given number of launches, as a copy that the caller may change. */
    CheckedRun after(int launches) {
        CheckedRun checkpoint =
                Objects.requireNonNull(checkpoints.floorEntry(launches)).getValue();
        CheckedRun run = cursor.done() > launches || cursor.done() < checkpoint.done() ? checkpoint : cursor;
        // The cursor is replaced only when all is done, so that Cancel cannot leave it in the middle of a launch.
        run = run.copy();
        while (run.done() < launches) {
            run.advance(schedule);
        }
        cursor = run;
        return run.copy();
    }

    /** Runs a launch again, with all its accesses logged. */
    KernelLaunch logged(int number) {
        CheckedRun run = after(number);
        KernelLaunch launch = run.launch()
                .printing()
                .watching(access -> access.thread() < trial.graph().vertexCount());
        run.advance(launch, schedule);
        return launch;
    }

    /** Returns the vertices that are visited after the given number of launches, as far as the run is shown. */
    Ints visited(int launches) {
        return visited.slice(0, Math.min(visited.size(), (launches + Trial.KERNELS - 1) / Trial.KERNELS));
    }

    SetNames sets(int launches) {
        return new SetNames(
                trial.graph(),
                words,
                visited(launches),
                set -> Optional.ofNullable(setNumbers.get(set)).map(number -> "S" + number));
    }

    CellNames names(int launches) {
        return new CellNames(
                trial.graph().vertexCount(),
                words,
                Optional.of(sets(launches)).filter(any -> cursor.keepsList()),
                true,
                hidesWinner());
    }

    private boolean hidesWinner() {
        KernelProgram program = trial.program();
        return program.replaced().stream()
                .noneMatch(name -> program.kernel(name).uses(KernelArray.WINNER));
    }

    Optional<Symptom> symptom() {
        return symptom;
    }

    Optional<FaultLocator.Culprit> culprit() {
        return culprit;
    }

    /** Returns the number of the step that a launch leads to; for {@code testing}, that of the verdict. */
    int stepOf(int launch) {
        return launch <= trial.searchLaunches()
                ? launch + 1
                : launch + 1 + trial.graph().vertexCount();
    }

    /**
     * Returns the number of the step at which the run breaks. For a fault in the search, that is the step of the launch
     * that is to blame. For a fault in the PEO test, it is the step where the failure shows.
     */
    int brokenStep() {
        int launch = symptom.orElseThrow().launch();
        return stepOf(launch < trial.searchLaunches() ? culprit.orElseThrow().launch() : launch);
    }

    /** Returns the sentences that explain how the damage came about. */
    String story(VertexPhrases w) {
        Symptom found = symptom.orElseThrow();
        CellNames names = names(found.launch() + 1);
        String consequence = found.failure()
                .flatMap(Failure::crash)
                .map(crash -> crashSentence(w, crash, found.launch(), names))
                .orElse("");
        return Stream.of(
                        culprit.orElseThrow().cause().sentence().apply(w),
                        found.damage().sentence().apply(w, names),
                        consequence)
                .filter(sentence -> !sentence.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    /** A crash in a later launch than the faulty one is placed by its kernel, since its line is not the one to mend. */
    private String crashSentence(VertexPhrases w, KernelCrash crash, int launch, CellNames names) {
        return launch == culprit.orElseThrow().launch()
                ? FaultCause.of(crash, names).sentence().apply(w)
                : "Then, in " + trial.kernel(launch).name() + ": " + FaultCause.whoDidWhat(w, crash, names) + ".";
    }

    /** Returns why the run fails, if it does. */
    Optional<Diagnosis> diagnosis() {
        return culprit.map(found -> {
            CompiledFunction kernel = trial.kernel(found.launch());
            CellNames names = names(0);
            Map<Integer, List<String>> threads = new TreeMap<>();
            if (kernel.body().edited()) {
                found.cause()
                        .threads()
                        .forEach((line, some) -> threads.put(
                                line,
                                some.stream()
                                        .mapToObj(x -> names.thread(words, x))
                                        .toList()));
            }
            List<Integer> lines = List.copyOf(threads.keySet());
            String place = launchName(found.launch())
                    + (lines.isEmpty()
                            ? ""
                            : VertexPhrases.singularOrPlural(lines.size(), ", line ", ", lines ")
                                    + words.list(
                                            lines.size(),
                                            index -> lines.get(index).toString()));
            List<String> turns = schedule.turns().keySet().stream()
                    .sorted()
                    .map(launch ->
                            (launch > symptom.orElseThrow().launch() ? "later, so that the damage shows: in " : "in ")
                                    + launchName(launch) + ", " + turns(launch, names))
                    .toList();
            return new Diagnosis(
                    failure.orElseThrow().kind(),
                    outcome(names),
                    place,
                    story(words) + Advice.on(trial.program(), failure.orElseThrow()),
                    brokenStep(),
                    kernel.name(),
                    threads,
                    turns,
                    found.cause().race(),
                    output());
        });
    }

    private String outcome(CellNames names) {
        Failure end = failure.orElseThrow();
        if (end.kind() != FaultKind.WRONG_ORDER) {
            return end.kind().sentence();
        }
        Ints order = Trial.order(after(end.launch() + 1).memory());
        return "The order that comes out is "
                + words.list(order.size(), place -> names.value(KernelArray.ORDER, order.get(place)))
                + ", which is no LexBFS order.";
    }

    /** Returns what the threads print from the start of the run to its end, or to the launch in which it fails. */
    public List<PrintedLine> output() {
        Deque<PrintedLine> lines = new ArrayDeque<>();
        CheckedRun run = new CheckedRun(trial);
        int launches = trial.program().prints()
                ? failure.map(found -> found.launch() + 1).orElse(trial.launches())
                : 0;
        while (run.done() < launches) {
            String name = launchName(run.done());
            KernelLaunch launch = run.launch().printing();
            run.advance(launch, schedule);
            launch.printed()
                    .forEach((thread, texts) -> texts.forEach(text -> lines.add(new PrintedLine(
                            name,
                            thread < trial.graph().vertexCount() ? trial.graph().name(thread) : "surplus",
                            text))));
            while (lines.size() > PrintedLine.MOST_LINES) {
                lines.removeFirst();
            }
        }
        return List.copyOf(lines);
    }

    private String launchName(int launch) {
        return (launch < trial.searchLaunches() ? "iteration " + (launch / Trial.KERNELS + 1) + ", " : "")
                + trial.kernel(launch).name();
    }

    private String turns(int launch, CellNames names) {
        List<ThreadTurn> turns = schedule.of(launch);
        return "first "
                + words.list(
                        turns.size(),
                        index -> names.thread(words, turns.get(index).thread()) + " makes "
                                + VertexPhrases.count(turns.get(index).accesses(), "access", "accesses"));
    }

    /** Returns the search, for a trace to make its steps from. */
    public SearchSteps search() {
        return new EditedSearch(this, words);
    }
}
