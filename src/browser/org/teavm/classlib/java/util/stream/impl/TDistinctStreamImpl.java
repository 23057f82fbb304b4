package org.teavm.classlib.java.util.stream.impl;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Stands in for the class behind {@code Stream.distinct} in TeaVM 0.16.0. That one forgets the elements that it has seen
 * whenever its source pauses, as a concatenation does between its two parts, and so lets repeated elements through.
 */
public class TDistinctStreamImpl<T> extends TWrappingStreamImpl<T, T> {
    private final Set<T> seen = new HashSet<>();

    public TDistinctStreamImpl(TSimpleStreamImpl<T> source) {
        super(source);
    }

    /** The result passes new elements on, and tells whether more are wanted. */
    @Override
    protected Predicate<T> wrap(Predicate<? super T> receiver) {
        return element -> !seen.add(element) || receiver.test(element);
    }
}
