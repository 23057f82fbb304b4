package org.teavm.classlib.java.util.stream.intimpl;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;

/** Mends {@code IntStream.distinct}, as {@code TDistinctStreamImpl} mends {@code Stream.distinct}. */
public class TDistinctIntStreamImpl extends TWrappingIntStreamImpl {
    private final Set<Integer> seen = new HashSet<>();

    public TDistinctIntStreamImpl(TSimpleIntStreamImpl source) {
        super(source);
    }

    @Override
    protected IntPredicate wrap(IntPredicate receiver) {
        return value -> !seen.add(value) || receiver.test(value);
    }
}
