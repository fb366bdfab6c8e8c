package welltree.engine.optimize;

/** What became of a proposal. A failure is never a number. */
public sealed interface Outcome {
  Point point();

  record Evaluated(Point point, double value) implements Outcome {}

  record Failed(Point point, String reason) implements Outcome {}
}
