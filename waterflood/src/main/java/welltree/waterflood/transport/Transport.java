package welltree.waterflood.transport;

import welltree.waterflood.model.Model;
import welltree.waterflood.state.Conditions;
import welltree.waterflood.state.Contents;
import welltree.waterflood.state.Flows;
import welltree.waterflood.state.Saturations;

/** Advances the contents under a fixed total flow. */
public final class Transport {
  /** A step is divided if segregation would lose more than this share of all that moves. */
  private static final double LARGEST_SLOWDOWN = 0.1;

  private static final int MOST_PARTS = 64;

  private final Saturations saturations;
  private final Flows flows;
  private final FlowOrder order;
  private final Advection advection;
  private final Segregation segregation;
  private final Contents foreseen;
  private final double[] presentCapillaryPressure;

  /** The highest rate at which a cut edge empties its source, per second. */
  private double laggedTurnover;

  /** The flow through all faces and perforations. */
  private double totalFlux;

  private boolean following;

  public Transport(Model model, Conditions conditions, Saturations saturations, Flows flows) {
    this.saturations = saturations;
    this.flows = flows;
    order = new FlowOrder(flows, model.mesh.poreVolume);
    advection = new Advection(model, conditions, saturations, flows, order);
    segregation = new Segregation(model, conditions, saturations, flows);
    foreseen = new Contents(flows.network.nodes);
    presentCapillaryPressure = new double[flows.cells];
  }

  /** Drops the flows, which a failed pressure solve has spoilt. */
  public void forgetFlows() {
    following = false;
  }

  /** Takes up new flows. */
  public void followFlows() {
    following = true;
    order.sort();
    laggedTurnover = 0;
    for (int k = 0; k < order.laggedCount; k++) {
      laggedTurnover = Math.max(laggedTurnover, order.turnover(order.lagged[k]));
    }
    totalFlux = 0;
    for (double flux : flows.flux) {
      totalFlux += Math.abs(flux);
    }
  }

  /**
   * Advances {@code contents}, in one step unless its explicit parts need several.
   *
   * @return what passed the wellheads
   */
  public WellVolumes advance(Contents contents, double seconds) {
    WellVolumes volumes = new WellVolumes(flows.injection.length);
    for (int left = MOST_PARTS; left > 0; ) {
      saturations.update(contents);
      segregation.update();
      double fullRate = segregation.fullRate();
      double leastRate = fullRate - LARGEST_SLOWDOWN * (fullRate + totalFlux);
      int parts = Integer.lowestOneBit(left);
      while (parts > 1 && isTooLong(seconds * parts / MOST_PARTS, leastRate)) {
        parts /= 2;
      }
      segregation.advance(contents, seconds * parts / MOST_PARTS);
      advection.advance(contents, seconds * parts / MOST_PARTS, volumes);
      left -= parts;
    }
    return volumes;
  }

  private boolean isTooLong(double seconds, double leastRate) {
    return seconds * laggedTurnover > 0.5
        || (leastRate > 0 && segregation.rateWithin(seconds) < leastRate);
  }

  /**
   * Sets the mobilities to those that advection alone would bring about in {@code seconds}. The
   * capillary pressures are the present ones, since it is segregation that keeps them in balance.
   */
  public void foresee(Contents contents, double seconds) {
    saturations.update(contents);
    if (following) {
      double[] capillaryPressure = saturations.capillaryPressure;
      System.arraycopy(capillaryPressure, 0, presentCapillaryPressure, 0, flows.cells);
      foreseen.copyFrom(contents);
      double stable = Math.min(seconds, 0.5 / laggedTurnover);
      advection.advance(foreseen, stable, new WellVolumes(flows.injection.length));
      saturations.update(foreseen);
      System.arraycopy(presentCapillaryPressure, 0, capillaryPressure, 0, flows.cells);
    }
  }
}
