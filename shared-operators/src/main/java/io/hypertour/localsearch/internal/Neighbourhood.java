package io.hypertour.localsearch.internal;

/** Which sequential exchanges a descent looks for. */
public enum Neighbourhood {
    /** Two edges: a path is reversed. */
    TWO_OPT(2),
    /** Two edges, or three that move up to three cities elsewhere in either direction. */
    OR_OPT(3),
    /** Variable depth: full backtracking over the first levels, then the most promising 3-opt step each time. */
    LIN_KERNIGHAN(101);

    final int mostEdges;

    Neighbourhood(int mostEdges) {
        this.mostEdges = mostEdges;
    }
}
