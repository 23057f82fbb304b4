package lexstep.io.text;

import java.util.Comparator;
import java.util.List;
import lexstep.support.NameOrder;

/** Sorts names as people do: 2 before 10, and v2 before v10. */
public final class NaturalOrder {
    private NaturalOrder() {}

    /** Sorts by value if all the names are numbers, and otherwise by runs of digits and by letters. */
    public static void sort(List<String> names) {
        names.sort(NameOrder.NATURAL);
        if (names.stream().allMatch(Numbers::isReal) && names.stream().anyMatch(name -> name.startsWith("-"))) {
            names.sort(Comparator.comparingDouble(Numbers::real));
        }
    }
}
