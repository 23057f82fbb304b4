package lexstep.lab.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Ints;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.judge.Trial;
import lexstep.trace.Diagram;
import lexstep.trace.VertexGroup;
import lexstep.trace.VertexGroup.Status;
import lexstep.trace.kernel.SetNames;
import org.jspecify.annotations.Nullable;

/** Reads the linked list L of sets out of a simulated memory. It copes with any damage, and can say what is wrong. */
public final class SimulatedList {
    private final SimulatedMemory memory;
    private final int end;
    private final Map<Integer, List<Integer>> members = new TreeMap<>();
    private final Set<Integer> linked = new LinkedHashSet<>();
    /** What the last arrow points to: the end, unless the list is damaged. */
    private final int lastTarget;

    /**
     * A breach of the invariant that holds between two iterations: the arrows lead through the sets of the unvisited
     * vertices, from the smallest label to the largest, and through no others.
     *
     * @param vertices the vertices that are affected
     * @param set the set whose arrow is wrong, if it is about an arrow
     */
    public record Damage(Kind kind, Ints vertices, int set) {
        /**
         * The kinds of damage, the most serious first: vertices that no arrow leads to, a list that never reaches its
         * end, vertices in the wrong set, and an empty set that stays linked.
         */
        public enum Kind {
            LOST,
            UNENDING,
            MISSORTED,
            EMPTY
        }
    }

    /**
     * Follows the arrows from one set until they reach another, or NULL, or close a cycle.
     *
     * @param unvisited the vertices that belong in this part of the list
     * @param settled whether an iteration has ended, so that empty sets at the front have left the list
     */
    public SimulatedList(SimulatedMemory memory, Ints unvisited, int first, int end, boolean settled) {
        this.memory = memory;
        this.end = end;
        unvisited.stream()
                .forEach(x -> members.computeIfAbsent(
                                memory.getOr(KernelArray.LABEL, x, LexBfsMemory.NULL), set -> new ArrayList<>())
                        .add(x));
        Set<Integer> passed = new HashSet<>();
        int set = first;
        for (; set != end && exists(set) && passed.add(set); set = next(set)) {
            if (!settled || !linked.isEmpty() || members.containsKey(set)) {
                linked.add(set);
            }
        }
        lastTarget = set;
    }

    /** Reads the list after kernel 1, 2, 3 or 4, from the same first set as the device's. */
    public static SimulatedList beside(Diagram.Sets device, SimulatedMemory memory, int kernel) {
        Ints unvisited = Ints.from(device.groups().stream()
                .flatMapToInt(group -> group.members().stream())
                .sorted());
        return new SimulatedList(
                memory, unvisited, device.groups().get(0).id(), LexBfsMemory.NULL, kernel == Trial.KERNELS);
    }

    /** Returns the sets that the arrows lead through. */
    public List<Integer> linked() {
        return List.copyOf(linked);
    }

    /** Returns the linked sets, and then the other sets that have members. */
    public List<Integer> sets() {
        return Stream.concat(linked.stream(), members.keySet().stream().filter(this::exists))
                .distinct()
                .toList();
    }

    /** Returns the vertices that no arrow leads to. */
    Ints lost() {
        return Ints.from(members.keySet().stream()
                .filter(set -> !linked.contains(set))
                .flatMapToInt(set -> membersOf(set).stream())
                .sorted());
    }

    /** Checks a settled list, given its vertices in classes of equal labels, smallest label first. */
    public Optional<Damage> damage(List<Ints> classes) {
        List<Integer> sets = linked();
        if (!lost().isEmpty()) {
            return Optional.of(new Damage(Damage.Kind.LOST, lost(), arrowPast(classes)));
        }
        if (!sets.isEmpty() && lastTarget != end) {
            return Optional.of(new Damage(Damage.Kind.UNENDING, Ints.EMPTY, sets.get(sets.size() - 1)));
        }
        List<Ints> found = sets.stream()
                .map(this::membersOf)
                .filter(some -> !some.isEmpty())
                .toList();
        Optional<Damage> missorted = IntStream.range(0, Math.min(found.size(), classes.size()))
                .filter(place -> !found.get(place).equals(classes.get(place)))
                .mapToObj(place -> new Damage(Damage.Kind.MISSORTED, found.get(place), LexBfsMemory.NULL))
                .findFirst();
        return missorted.or(() -> sets.stream()
                .filter(set ->
                        members.containsKey(set) && linked.contains(next(set)) && !members.containsKey(next(set)))
                .map(set -> new Damage(Damage.Kind.EMPTY, Ints.EMPTY, set))
                .findFirst());
    }

    /**
     * Finds the first class that is lost, and returns the set before it, whose arrow should have led there. It returns
     * NULL if that class has been divided among several sets.
     */
    private int arrowPast(List<Ints> classes) {
        int before = LexBfsMemory.NULL;
        for (Ints some : classes) {
            int[] sets = some.stream()
                    .map(x -> memory.getOr(KernelArray.LABEL, x, LexBfsMemory.NULL))
                    .distinct()
                    .toArray();
            if (sets.length > 1 || !linked.contains(sets[0])) {
                return sets.length > 1 ? LexBfsMemory.NULL : before;
            }
            before = sets[0];
        }
        return before;
    }

    /** Tells whether it has the device's labels, members and counters in the same order. */
    public boolean agrees(Diagram.Sets device, SetNames names) {
        List<VertexGroup> expected = kept(device);
        List<Integer> sets = linked();
        return sets.size() == expected.size()
                && lastTarget == end
                && IntStream.range(0, sets.size()).allMatch(place -> {
                    int set = sets.get(place);
                    VertexGroup group = expected.get(place);
                    return (set == group.id() || names.label(set).equals(names.label(group.id())))
                            && membersOf(set).equals(group.members())
                            && memory.get(KernelArray.COUNTER, set)
                                    == group.counter().orElseThrow();
                });
    }

    /**
     * Returns the list after kernel 1, 2, 3 or 4, for drawing. A set that no arrow leads to is placed where its label
     * belongs.
     *
     * @param like the list whose names and shades the sets take, as far as it has the same ones
     */
    public Diagram.Sets diagram(Diagram.Sets like, SetNames names, int kernel, int chosen) {
        List<Integer> sets = shown(names);
        Map<Integer, VertexGroup> known = new HashMap<>();
        like.groups().forEach(group -> known.put(group.id(), group));
        // If another thread has won a race than on the device, its set takes the name and shade of the device's set.
        Map<Ints, VertexGroup> replaced = new HashMap<>();
        kept(like).stream()
                .filter(group -> !linked.contains(group.id()) && !members.containsKey(group.id()))
                .forEach(group -> replaced.put(names.label(group.id()), group));
        List<VertexGroup> groups = new ArrayList<>();
        for (int set : sets) {
            Optional<VertexGroup> counterpart = Optional.ofNullable(
                    known.containsKey(set) || !exists(set) ? known.get(set) : replaced.remove(names.label(set)));
            int shade = counterpart.map(VertexGroup::shade).orElseGet(() -> freeShade(groups, known.get(next(set))));
            groups.add(
                    exists(set)
                            ? group(
                                    set,
                                    counterpart
                                            .map(VertexGroup::name)
                                            .filter(any -> names.name(set).equals(names.cell(set)))
                                            .orElseGet(() -> names.name(set)),
                                    shade,
                                    names,
                                    kernel)
                            : groupOutsideList(set, shade));
        }
        Ints contenders = Ints.from(groups.stream()
                .filter(group -> kernel == Trial.KERNELS && group.next() == LexBfsMemory.NULL)
                .flatMapToInt(group -> group.members().stream()));
        return like.with(groups, contenders, chosen);
    }

    private List<Integer> shown(SetNames names) {
        List<Integer> sets = new ArrayList<>(linked);
        IntFunction<int[]> label = set -> exists(set) ? names.label(set).toArray() : new int[0];
        for (int set : members.keySet()) {
            if (!linked.contains(set)) {
                int[] own = label.apply(set);
                int place = 0;
                while (place < sets.size() && Arrays.compare(label.apply(sets.get(place)), own) < 0) {
                    place++;
                }
                sets.add(place, set);
            }
        }
        return sets;
    }

    private static List<VertexGroup> kept(Diagram.Sets list) {
        return list.groups().stream()
                .filter(group -> group.status() != Status.REMOVED)
                .toList();
    }

    private VertexGroup group(int set, String name, int shade, SetNames names, int kernel) {
        Status status = (kernel == 2 || kernel == 3) && names.isNewest(set) ? Status.NEW : Status.PLAIN;
        if (!linked.contains(set)) {
            status = Status.LOST;
        } else if (kernel >= 3 && !members.containsKey(set)) {
            status = Status.EMPTY;
        }
        long counter = memory.get(KernelArray.COUNTER, set);
        return new VertexGroup(
                set,
                name,
                names.cell(set),
                new VertexGroup.Rank.Label(() -> names.label(set)),
                membersOf(set),
                shade,
                counter == SimulatedMemory.UNWRITTEN ? OptionalInt.empty() : OptionalInt.of((int) counter),
                next(set),
                status,
                List.of());
    }

    /**
     * Returns a group for vertices whose label is not a valid cell. Its id is negative, so no arrow can point to it.
     */
    private VertexGroup groupOutsideList(int label, int shade) {
        VertexGroup.Rank rank = new VertexGroup.Rank.Named("label " + (label == LexBfsMemory.NULL ? "NULL" : label));
        return new VertexGroup(
                VertexGroup.NONE - 1 - membersOf(label).get(0),
                "",
                "",
                rank,
                membersOf(label),
                shade,
                OptionalInt.empty(),
                VertexGroup.NONE,
                Status.LOST,
                List.of());
    }

    private static int freeShade(List<VertexGroup> before, @Nullable VertexGroup after) {
        Set<Integer> nearby = Stream.concat(
                        before.subList(Math.max(0, before.size() - 3), before.size()).stream(),
                        Stream.ofNullable(after))
                .map(VertexGroup::shade)
                .collect(Collectors.toSet());
        return IntStream.range(1, VertexGroup.SHADES)
                .filter(shade -> !nearby.contains(shade))
                .findFirst()
                .orElseThrow();
    }

    private Ints membersOf(int set) {
        return Ints.from(members.getOrDefault(set, List.of()).stream().mapToInt(x -> x));
    }

    private boolean exists(int set) {
        return memory.has(KernelArray.NEXT_LABEL, set);
    }

    private int next(int set) {
        return memory.getOr(KernelArray.NEXT_LABEL, set, LexBfsMemory.NULL);
    }
}
