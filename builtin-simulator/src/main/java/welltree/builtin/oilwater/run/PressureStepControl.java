package welltree.builtin.oilwater.run;

import welltree.builtin.geometry.Mesh;
import welltree.builtin.oilwater.state.Flows;
import welltree.engine.units.Units;

/**
 * Chooses how long one pressure solve is to last, from how much the flows changed between the last
 * two. Pressure costs several times what transport does, and in a mature flood it hardly changes.
 */
final class PressureStepControl {
  /** The change in the flows from one span to the next that is aimed at, as a share of them. */
  private static final double CHANGE = 0.15;

  /** Only a change beyond this makes a span shorter than a time step. */
  private static final double BRISK_CHANGE = 0.2;

  /** Beyond this, the solve is done again for a shorter span. */
  private static final double ABRUPT_CHANGE = 0.3;

  /** Flows that move less than this share of the pores in a span may change as they like. */
  private static final double STILL = 1e-4;

  private static final double FIRST_SPAN = 10 * Units.DAY;
  private static final double SHORTEST_SPAN = Units.DAY;

  /** Flow shuts a well that has not begun to flow in its first two time steps, which take this. */
  private static final double GRACE = 2.5 * Units.DAY;

  /** A span this short loses too little of a stalling well's last flow to be solved again. */
  private static final double STALL_SPAN = 30 * Units.DAY;

  /** The longest span, in time steps. */
  private static final double MOST_STEPS = 6;

  private static final double STEPS_AFTER_DISTURBANCE = 3;
  private static final double GROWTH = 3;
  private static final double RETREAT = 3;

  private final Flows flows;
  private final int faces;
  private final double stillVolume;
  private final double[] lastFlux;
  private double span = FIRST_SPAN;
  private boolean disturbed = true;

  PressureStepControl(Mesh mesh, Flows flows) {
    this.flows = flows;
    faces = mesh.faces.edges();
    stillVolume = STILL * mesh.typicalPoreVolume;
    lastFlux = new double[flows.flux.length];
  }

  double span() {
    return span;
  }

  /** Whether a well has changed since the last span, whose flows are then nothing to go by. */
  boolean isDisturbed() {
    return disturbed;
  }

  /** A well was shut or given another target, and pressure transients may follow. */
  void disturb(double timeStep) {
    disturbed = true;
    span = Math.min(span, STEPS_AFTER_DISTURBANCE * timeStep);
  }

  /** Ends the span when a well that cannot flow at first is judged, and tells if it was longer. */
  boolean confineToGrace() {
    boolean longer = span > GRACE;
    span = Math.min(span, GRACE);
    return longer;
  }

  /**
   * Shortens a span in which a well has stalled, and tells if it did. A span has one rate, so the
   * well would get nothing for the part in which it still flowed.
   */
  boolean confineStall(double seconds, double timeStep) {
    double wanted = Math.max(timeStep, STALL_SPAN);
    boolean longer = seconds > 1.5 * wanted && span > wanted;
    if (longer) {
      span = wanted;
    }
    return longer;
  }

  /** Keeps the next span within {@code seconds}. */
  void limitTo(double seconds) {
    span = Math.min(span, seconds);
  }

  /** A span of {@code seconds} was too long. */
  void retreat(double seconds) {
    span = seconds / RETREAT;
  }

  /** By what share the flows differ from the last span's, in the rock or in the wells. */
  double change(double seconds, double negligibleFlow) {
    double floor = negligibleFlow + stillVolume / seconds;
    return Math.max(change(0, faces, floor), change(faces, lastFlux.length, floor));
  }

  /**
   * Judges the flows just found for a span of {@code seconds}, and sets the span to try next.
   *
   * @param switched whether a well has gone over from its rate to its pressure limit, or back
   */
  boolean accepts(double seconds, double change, boolean switched, double timeStep) {
    // A span averages the flows, which is far off if a well met its limit at some time within it.
    double abrupt = switched && seconds > 1.5 * timeStep ? CHANGE : ABRUPT_CHANGE;
    if (change > abrupt && seconds > RETREAT * SHORTEST_SPAN) {
      retreat(seconds);
      return false;
    }
    double perChange = seconds / change;
    double wanted = Math.max(CHANGE * perChange, Math.min(timeStep, BRISK_CHANGE * perChange));
    span =
        Math.min(Math.max(wanted, SHORTEST_SPAN), Math.min(GROWTH * span, MOST_STEPS * timeStep));
    disturbed = false;
    System.arraycopy(flows.flux, 0, lastFlux, 0, lastFlux.length);
    return true;
  }

  private double change(int firstEdge, int endEdge, double floor) {
    double difference = 0;
    double size = floor;
    for (int edge = firstEdge; edge < endEdge; edge++) {
      difference += Math.abs(flows.flux[edge] - lastFlux[edge]);
      size += Math.abs(flows.flux[edge]);
    }
    return difference / size;
  }
}
