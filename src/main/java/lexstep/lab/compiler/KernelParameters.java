package lexstep.lab.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides what the host passes for each parameter of a kernel. A parameter gets the value of its name. A kernel may use
 * names of its own if its types are, one by one, those of a usual list for that kernel; it then gets that list's values.
 */
final class KernelParameters {
    /** The numbers that the host can pass. */
    private static final List<String> NUMBERS = List.of("N", "time", "current", "race");

    /** For each kernel: the list in {@code kernels/}, that list without the ties, and the exercises' lists. */
    private static final Map<String, List<String>> USUAL_LISTS = Map.of(
            "kernel1",
            List.of(
                    "N time winner active label next_label old_next_label counter order",
                    "N time current active label next_label old_next_label counter order"),
            "kernel2",
            List.of(
                    "N time winner active Adj label next_label old_next_label race priority",
                    "N time winner active Adj label next_label old_next_label",
                    "N current active Adj label next_label old_next_label",
                    "N current active Adj label next_label old_next_label counter"),
            "kernel3",
            List.of(
                    "N time winner active Adj label next_label old_next_label counter",
                    "N current active Adj label next_label old_next_label counter",
                    "N current active Adj label next_label old_next_label counter next_current"),
            "kernel4",
            List.of(
                    "N time winner active label next_label old_next_label counter race priority",
                    "N time winner active label next_label old_next_label counter",
                    "N active label next_label old_next_label counter next_current"),
            "preparationLNandP",
            List.of("N Adj order LN p"),
            "testing",
            List.of("N LN p failed_on flag"));

    private KernelParameters() {}

    /** Returns the host's name for each of a kernel's parameters. */
    static List<String> hostNames(String kernel, List<Declarator> parameters) {
        Optional<Declarator> unknown = parameters.stream()
                .filter(parameter -> !isHostName(parameter.name().text()))
                .findFirst();
        if (unknown.isEmpty()) {
            parameters.forEach(KernelParameters::checkType);
            return parameters.stream().map(parameter -> parameter.name().text()).toList();
        }
        List<String> lists = Objects.requireNonNull(USUAL_LISTS.get(kernel));
        List<String> usual = lists.stream()
                .map(list -> List.of(list.split(" ")))
                .filter(names -> hasTypesOf(parameters, names))
                .findFirst()
                .orElseThrow(() -> unknownName(unknown.get().name(), kernel, lists.get(0)));
        checkOrder(parameters, usual);
        return usual;
    }

    static boolean isHostName(String name) {
        return typeOf(name).isPresent();
    }

    private static Optional<CType> typeOf(String hostName) {
        if (NUMBERS.contains(hostName)) {
            return Optional.of(CType.INT);
        }
        return hostName.equals(KernelProgram.NEXT_CURRENT)
                ? Optional.of(CType.pointerTo(NumberType.INT))
                : KernelArray.named(hostName).map(array -> CType.pointerTo(array.type()));
    }

    private static boolean fits(Declarator parameter, String hostName) {
        return !parameter.reference() && typeOf(hostName).orElseThrow().accepts(parameter.type());
    }

    private static void checkType(Declarator parameter) {
        Token name = parameter.name();
        if (!fits(parameter, name.text())) {
            String advice =
                    name.is("current") ? " To name the next vertex, take Ints next_current and write to it." : "";
            throw name.error(
                    name.quoted() + " is " + typeOf(name.text()).orElseThrow().described() + "." + advice);
        }
    }

    private static boolean hasTypesOf(List<Declarator> parameters, List<String> hostNames) {
        return parameters.size() == hostNames.size()
                && IntStream.range(0, parameters.size())
                        .allMatch(place -> fits(parameters.get(place), hostNames.get(place)));
    }

    /** A parameter that is named after another place of the list would silently get the wrong array, so it is refused. */
    private static void checkOrder(List<Declarator> parameters, List<String> hostNames) {
        List<String> bareNames = hostNames.stream().map(KernelParameters::bare).toList();
        for (int place = 0; place < parameters.size(); place++) {
            Token name = parameters.get(place).name();
            int namesake = bareNames.indexOf(bare(name.text()));
            if (namesake >= 0 && namesake != place) {
                throw name.error(name.quoted() + " stands where the host passes " + hostNames.get(place)
                        + ". A kernel with names of its own takes them in this order: " + String.join(", ", hostNames)
                        + ".");
            }
        }
    }

    /** Returns a name without its capitals, its underscores and the "d_" that marks an array on the device. */
    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("^(d|dev)_", "").replace("_", "");
    }

    private static SourceError unknownName(Token name, String kernel, String shippedList) {
        Stream<String> arrays = Arrays.stream(KernelArray.values()).map(KernelArray::id);
        String known = Stream.concat(Stream.concat(NUMBERS.stream(), Stream.of(KernelProgram.NEXT_CURRENT)), arrays)
                .collect(Collectors.joining(", "));
        return name.error("The host has nothing called " + name.quoted() + ". A kernel can take " + known
                + ". For names of its own, " + kernel + " must take the types of this list, in order: "
                + shippedList.replace(" ", ", ") + ".");
    }
}
