package lexstep.io.typed;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lexstep.io.text.NameCheck;
import lexstep.io.typed.Phrase.Bracketed;

/** Finds the remarks among lists of neighbours, such as "Start: a" and "Source: Wikipedia". */
record RemarksAmongLists(List<Clause> lists, List<List<Phrase>> neighbours) {
    void refuseOrDoubt(TypedDraft draft) {
        Map<String, Long> mentions = neighbours.stream()
                .flatMap(List::stream)
                .map(Phrase::text)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        Set<String> related = lists.stream()
                .map(list -> list.key().text())
                .filter(mentions::containsKey)
                .collect(Collectors.toSet());
        if (draft.wants(TypedForm.LISTS)) {
            return;
        }
        if (related.size() > 1 && related.stream().noneMatch(NameCheck::isWord)) {
            // Where the vertices are letters or numbers, a word is a remark. The first key may be a word, such as
            // "root".
            Stream.concat(
                            lists.stream()
                                    .skip(1)
                                    .filter(list -> !isIsolatedVertex(list))
                                    .map(Clause::key),
                            neighbours.stream().flatMap(List::stream))
                    .filter(name -> isBareWord(name) && !name.text().matches("[^\\d\\s]*+\\d\\w*+"))
                    .findFirst()
                    .ifPresent(remark -> {
                        throw remark.leftOver();
                    });
        }
        for (int i = 0; i < lists.size(); i++) {
            Clause list = lists.get(i);
            List<Phrase> own = neighbours.get(i);
            boolean apart = !mentions.containsKey(list.key().text())
                    && own.stream().allMatch(name -> mentions.getOrDefault(name.text(), 0L) == 1)
                    && own.stream().noneMatch(name -> related.contains(name.text()));
            if (apart && isBareWord(list.key()) && (own.isEmpty() ? list.sign() == ' ' : !related.isEmpty())) {
                draft.doubtLoneName(list.key());
            }
        }
    }

    /** Finds "hub:" with nothing after it. A heading such as "Notes:" would start with a capital. */
    private static boolean isIsolatedVertex(Clause list) {
        return list.sign() == ':'
                && list.values().isEmpty()
                && list.key().text().matches("\\p{Ll}++");
    }

    private static boolean isBareWord(Phrase name) {
        return !(name instanceof Bracketed) && !TypedNames.isQuoted(name) && NameCheck.isWord(name.text());
    }
}
