package crest.solver.internal.mesh;

/** From one vertex to another. The triangle that owns it lies on its left. */
record Edge(int from, int to) {
  Edge reversed() {
    return new Edge(to, from);
  }

  /** The same for both directions. */
  Edge undirected() {
    return from < to ? this : reversed();
  }
}
