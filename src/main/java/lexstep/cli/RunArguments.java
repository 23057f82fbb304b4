package lexstep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.algorithm.Ties;
import lexstep.algorithm.Winners;
import lexstep.device.DeviceChoice;
import lexstep.graph.Graph;
import lexstep.lab.SourceFiles;
import lexstep.trace.Notation;
import lexstep.trace.WhatIf;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that decide a run, as a picocli mixin. Those that are not given keep their saved or default values. */
class RunArguments {
    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            converter = OptionValues.Algorithms.class,
            completionCandidates = OptionValues.Algorithms.class,
            description = "The search: ${COMPLETION-CANDIDATES}.")
    private @Nullable Algorithm algorithm;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            converter = OptionValues.Devices.class,
            description = "Where a parallel search runs: auto (the default), cuda, opencl, cpu.")
    private @Nullable DeviceChoice device;

    @Option(
            names = "--ties",
            paramLabel = "RULE",
            converter = OptionValues.Rules.class,
            description = "Who wins a tie: lowest (the default), random, race.")
    private Ties.@Nullable Rule rule;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of random ties; alone, it implies them.")
    private @Nullable Long seed;

    @Option(names = "--start", paramLabel = "VERTEX", description = "The first vertex, by name.")
    private @Nullable String start;

    @Mixin
    private OrderArguments order = new OrderArguments();

    @Option(
            names = "--notation",
            paramLabel = "NAME",
            converter = OptionValues.Notations.class,
            description = "For pictures and words: paper (the default), textbook. JSON never changes.")
    private @Nullable Notation notation;

    private final Map<FollowUp, OptionSpec> followUpFlags = new EnumMap<>(FollowUp.class);

    /** Picocli calls this while it sets a command up. Each registered follow-up gets a flag. */
    @Spec
    void addFollowUpFlags(CommandSpec options) {
        for (FollowUp followUp : FollowUp.values()) {
            OptionSpec flag = OptionSpec.builder(followUp.flag())
                    .type(boolean.class)
                    .initialValue(false)
                    .description(followUp.help())
                    .build();
            options.addOption(flag);
            followUpFlags.put(followUp, flag);
        }
    }

    /** Returns the follow-ups that were asked for. */
    private Set<FollowUp> followUps() {
        return followUpFlags.entrySet().stream()
                .filter(flag -> flag.getValue().<Boolean>getValue())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Returns the flags that cannot go with changed kernels, as a list for a sentence. */
    private static String flagsRefusedWithChangedKernels() {
        List<String> flags = Stream.of(FollowUp.values())
                .filter(followUp -> followUp != FollowUp.INTERVAL)
                .map(FollowUp::flag)
                .toList();
        return String.join(", ", flags.subList(0, flags.size() - 1)) + " and " + flags.get(flags.size() - 1);
    }

    /** Returns the notation, if one was given. */
    final Optional<Notation> notation() {
        return Optional.ofNullable(notation);
    }

    /** Returns the algorithm, if one was given. */
    final Optional<Algorithm> algorithm() {
        return Optional.ofNullable(algorithm);
    }

    /** Returns the device, if one was given. */
    final Optional<DeviceChoice> device() {
        return Optional.ofNullable(device);
    }

    final boolean isAnyGiven() {
        return changesTheRun() || notation != null || !followUps().isEmpty();
    }

    /**
     * Returns whether the given options may have changed the step numbers of the saved run, as adding a follow-up
     * before another one does.
     */
    final boolean mayRenumber(RunOptions applied) {
        return changesTheRun()
                || applied.followUps().stream()
                        .anyMatch(saved -> !followUps().contains(saved)
                                && followUps().stream().anyMatch(given -> given.compareTo(saved) < 0));
    }

    /** Tells whether an option was given that can change the steps up to the verdict. */
    private boolean changesTheRun() {
        return device != null || changesTheSearch();
    }

    /** Tells whether an option other than the device and the notation was given. */
    final boolean changesTheSteps() {
        return changesTheSearch() || !followUps().isEmpty();
    }

    private boolean changesTheSearch() {
        return algorithm != null
                || rule != null
                || seed != null
                || start != null
                || order.isGiven()
                || whatIf().isPresent()
                || kernels().isPresent();
    }

    /** Returns the fault to build in, if one was given. */
    Optional<WhatIf> whatIf() {
        return Optional.empty();
    }

    /** Returns the source of edited kernels, if a file was given. */
    Optional<String> kernels() {
        return Optional.empty();
    }

    /**
     * Lays the given options over saved or default ones. Saved winners are dropped if the run is no longer the same.
     *
     * @throws BadInputException if the options contradict each other, the graph lacks the start vertex, or the
     *     search cannot follow the given order
     */
    final RunOptions applyTo(RunOptions saved, Graph graph) {
        Algorithm search = algorithm().orElse(saved.algorithm());
        Optional<WhatIf> fault =
                whatIf().or(() -> saved.whatIf().filter(ignored -> search == Algorithm.PARALLEL_LEXBFS));
        Ties ties = ties(saved.ties(), graph);
        RunOptions options = saved.withAlgorithm(search)
                .withDevice(device().orElse(saved.device()))
                .withTies(ties)
                .withWhatIf(fault)
                .withKernels(kernels()
                        .or(() -> saved.kernels()
                                .filter(ignored -> search == Algorithm.PARALLEL_LEXBFS && fault.isEmpty())));
        refuseContradictions(options);
        // The winners of a saved run's ties hold for that run only. Comparing records is slow in a new Java, so it is
        // left out where there are no winners to lose.
        boolean hasWinners =
                !ties.winners().visits().isEmpty() || !ties.winners().links().isEmpty();
        boolean keepsWinners = hasWinners && options.withDevice(saved.device()).equals(saved);
        Set<FollowUp> all = new HashSet<>(followUps());
        all.addAll(saved.followUps());
        RunOptions unordered = options.withTies(keepsWinners ? ties : ties.withWinners(Winners.NONE));
        return unordered
                .withTies(order.settle(unordered, start == null ? OptionalInt.empty() : ties.start(), graph))
                .withFollowUps(all)
                .withNotation(notation().orElse(saved.notation()));
    }

    private Ties ties(Ties saved, Graph graph) {
        Ties.Rule implied = seed == null ? saved.rule() : Ties.Rule.RANDOM;
        Ties ties = saved.withRule(rule == null ? implied : rule, seed == null ? saved.seed() : seed);
        if (start == null) {
            return ties;
        }
        OptionalInt first = graph.vertexNamed(start);
        if (first.isEmpty()) {
            throw new BadInputException("--start: the graph has no vertex named '" + start + "'");
        }
        return ties.withStart(first);
    }

    private void refuseContradictions(RunOptions options) {
        Algorithm search = options.algorithm();
        if (whatIf().isPresent() && kernels().isPresent()) {
            throw new BadInputException("--what-if and --kernels both change the kernels; leave one out");
        }
        String flag = options.kernels().isPresent() ? "--kernels" : "--what-if";
        if (options.isSimulated() && search != Algorithm.PARALLEL_LEXBFS) {
            throw new BadInputException(
                    flag + " changes the kernels of parallel-lexbfs, so it cannot go with " + search.id());
        }
        // Released versions accept --interval here, and scripts may rely on that.
        if (options.isSimulated() && followUps().stream().anyMatch(followUp -> followUp != FollowUp.INTERVAL)) {
            throw new BadInputException(
                    "a run with " + flag + " ends at its verdict; leave out " + flagsRefusedWithChangedKernels());
        }
        boolean onGpu = device == DeviceChoice.CUDA || device == DeviceChoice.OPENCL;
        if (onGpu && options.isSimulated()) {
            throw new BadInputException("a " + (options.kernels().isPresent() ? "run of edited kernels" : "what-if run")
                    + " is simulated on the CPU device; leave out --device");
        }
        if (onGpu && !search.isParallel()) {
            throw new BadInputException(search.id() + " is sequential and runs on no device; leave out --device");
        }
    }

    /** The same options plus --what-if and --kernels, for the commands that show a run rather than judge a graph. */
    static final class WithWhatIf extends RunArguments {
        @Option(
                names = "--what-if",
                paramLabel = "FAULT",
                converter = OptionValues.WhatIfs.class,
                completionCandidates = OptionValues.WhatIfs.class,
                description = "Break the kernels on purpose: ${COMPLETION-CANDIDATES}.")
        private @Nullable WhatIf whatIf;

        @Option(
                names = "--kernels",
                paramLabel = "FILE.cu",
                description = "Run edited kernels in the interpreter; see 'lexstep lab'.")
        private @Nullable Path file;

        private Optional<String> source = Optional.empty();

        @Override
        Optional<String> kernels() {
            if (file != null && source.isEmpty()) {
                try {
                    source = Optional.of(SourceFiles.read(file));
                } catch (IOException failure) {
                    throw new BadInputException(String.valueOf(failure.getMessage()), failure);
                }
                SourceFiles.firstMistake(source.get()).ifPresent(mistake -> {
                    throw new BadInputException(file + ": " + mistake);
                });
            }
            return source;
        }

        @Override
        Optional<WhatIf> whatIf() {
            return Optional.ofNullable(whatIf);
        }
    }
}
