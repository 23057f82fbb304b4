package lexstep.lab.whatif;

import static lexstep.trace.VertexPhrases.singularOrPlural;

import java.util.Optional;
import java.util.function.BiFunction;
import lexstep.device.LexBfsMemory;
import lexstep.graph.Ints;
import lexstep.lab.compiler.KernelArray;
import lexstep.lab.interpreter.CellAddress;
import lexstep.lab.interpreter.SimulatedMemory;
import lexstep.lab.lanes.CellNames;
import lexstep.lab.lanes.SimulatedList;
import lexstep.trace.VertexPhrases;

/**
 * What is wrong with the memory, in words.
 *
 * @param title a few words for a heading
 * @param cell the cell that holds the wrong value, if one does
 */
record MemoryDamage(String title, Optional<CellAddress> cell, BiFunction<VertexPhrases, CellNames, String> sentence) {
    static MemoryDamage of(SimulatedList.Damage damage, SimulatedMemory memory) {
        Ints vertices = damage.vertices();
        int set = damage.set();
        CellAddress cell = set == LexBfsMemory.NULL
                ? new CellAddress(KernelArray.LABEL, vertices.get(0))
                : new CellAddress(KernelArray.NEXT_LABEL, set);
        int next = memory.getOr(KernelArray.NEXT_LABEL, set, LexBfsMemory.NULL);
        return switch (damage.kind()) {
            case LOST ->
                new MemoryDamage(
                        "a lost set",
                        Optional.of(cell),
                        (w, names) -> "No arrow leads to " + w.names(vertices) + " any more: "
                                + singularOrPlural(vertices.size(), "it is", "they are") + " lost from the list.");
            case UNENDING ->
                new MemoryDamage(
                        "a list without end",
                        Optional.of(cell),
                        (w, names) -> "The arrow of set " + names.set(set) + " points to " + names.set(next)
                                + ", so the list never reaches NULL.");
            case MISSORTED ->
                new MemoryDamage(
                        "the wrong sets",
                        Optional.of(cell),
                        (w, names) -> "The set of " + w.names(vertices)
                                + " does not hold the vertices whose label belongs in that place of the list.");
            case EMPTY ->
                new MemoryDamage(
                        "an empty set stays",
                        Optional.of(cell),
                        (w, names) -> "The empty set " + names.set(next) + " stays linked"
                                + (memory.get(KernelArray.NEXT_LABEL, next) == LexBfsMemory.NULL
                                        ? " at the end, so no thread sees NULL and there is no next vertex."
                                        : ", which will stall the search once it is the last."));
        };
    }
}
