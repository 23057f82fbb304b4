package lexstep.lab.interpreter;

import lexstep.lab.compiler.KernelArray;

/** A cell of an array. A matrix goes row by row. */
public record CellAddress(KernelArray array, int index) {}
