package io.flextwin.solvers.protection;

/** An edge of the virtual topology: a candidate lightpath, by its place in the layer, if it ends at {@code to}. */
record Arc(int candidate, int from, int to) {}
