package org.flexfolio.runtime.formulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.flexfolio.data.time.Span;

/** Stretches of steps that one row each covers, in order. */
record Calendar(List<Span> spans) {
    void tie(Timeline timeline) {
        spans.forEach(span -> timeline.tie(span.from(), span.until()));
    }

    /** For each step, the first of its stretch; the stretches must cover the period. */
    IntUnaryOperator firstSteps() {
        int[] first = new int[spans.get(spans.size() - 1).until()];
        spans.forEach(span -> Arrays.fill(first, span.from(), span.until(), span.from()));
        return t -> first[t];
    }

    /** Those that start on the sheet; being tied, they also end on it. */
    List<Span> on(Sheet sheet) {
        return spans.subList(firstFrom(sheet.from()), firstFrom(sheet.until()));
    }

    private int firstFrom(int step) {
        int place = Collections.binarySearch(spans, new Span(step, step, 0), Comparator.comparingInt(Span::from));
        return place >= 0 ? place : -place - 1;
    }
}
