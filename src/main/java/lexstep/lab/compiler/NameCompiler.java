package lexstep.lab.compiler;

import java.util.Map;
import lexstep.lab.compiler.Instruction.Op;
import lexstep.lab.compiler.Operands.Operand;

/** Compiles a name that stands for a value: a variable, a constant, or something that CUDA defines. */
record NameCompiler(TokenReader tokens, Scope scope, Assembler code) {
    private static final int WARP_SIZE = 32;

    /** These are not macros, so that a source which defines one of the names for itself keeps its own. */
    private static final Map<String, Scope.Known> STANDARD_CONSTANTS = Map.ofEntries(
            Map.entry("NULL", new Scope.Known(CType.ZERO, 0)),
            Map.entry("nullptr", new Scope.Known(CType.ZERO, 0)),
            constant("warpSize", NumberType.INT, WARP_SIZE),
            constant("CHAR_BIT", NumberType.INT, Byte.SIZE),
            constant("UCHAR_MAX", NumberType.INT, 0xFF),
            constant("SHRT_MAX", NumberType.INT, Short.MAX_VALUE),
            constant("USHRT_MAX", NumberType.INT, 0xFFFF),
            constant("INT32_MIN", NumberType.INT, Integer.MIN_VALUE),
            constant("INT32_MAX", NumberType.INT, Integer.MAX_VALUE),
            constant("UINT32_MAX", NumberType.UNSIGNED, -1),
            constant("LLONG_MAX", NumberType.LONG, Long.MAX_VALUE),
            constant("INT64_MAX", NumberType.LONG, Long.MAX_VALUE),
            constant("ULLONG_MAX", NumberType.UNSIGNED_LONG, -1),
            constant("UINT64_MAX", NumberType.UNSIGNED_LONG, -1),
            constant("SIZE_MAX", NumberType.UNSIGNED_LONG, -1));

    private static Map.Entry<String, Scope.Known> constant(String name, NumberType type, long value) {
        return Map.entry(name, new Scope.Known(CType.of(type), type.wrap(value)));
    }

    Operand name(Token name) {
        Scope.Meaning meaning = scope.find(name.text()).orElse(STANDARD_CONSTANTS.get(name.text()));
        if (meaning instanceof Scope.Known known) {
            code.emit(Op.CONSTANT, known.value(), name.text());
            return Operand.pushed(known.type(), name);
        }
        if (meaning instanceof Scope.Reference reference) {
            code.emit(Op.GET, reference.slot(), name.text());
            return Operands.cell(reference.pointer(), name);
        }
        if (meaning instanceof Scope.Local local) {
            if (!local.isArray()) {
                return Operand.of(local, name);
            }
            new Operands(code, scope).address(local, local.length());
            return Operand.pushed(local.type(), name);
        }
        return placeInGrid(name);
    }

    private Operand placeInGrid(Token name) {
        int which = Instruction.GRID.indexOf(name.text());
        if (which < 0) {
            throw scope.unknown(
                    name,
                    KernelParameters.isHostName(name.text())
                            ? "is not a parameter of this function. Add it to the list."
                            : "is not declared.");
        }
        if (name.is("THREAD")) {
            code.emit(Op.GRID, which);
            return Operand.pushed(CType.INT, name);
        }
        String axis = tokens.accept(".") ? tokens.next().text() : "";
        switch (axis) {
            case "x" -> code.emit(Op.GRID, which);
            // The grid has one dimension, so along the others every index is 0 and every size is 1.
            case "y", "z" -> code.emit(Op.CONSTANT, name.text().endsWith("Dim") ? 1 : 0);
            default -> throw name.error("The grid has one dimension: write " + name.text() + ".x.");
        }
        return Operand.pushed(CType.of(NumberType.UNSIGNED), name);
    }
}
