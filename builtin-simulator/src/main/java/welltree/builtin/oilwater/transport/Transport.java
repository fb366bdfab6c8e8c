package welltree.builtin.oilwater.transport;

import java.util.Collections;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.state.Flows;
import welltree.builtin.oilwater.state.FluidsInPlace;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.oilwater.state.Saturations;
import welltree.builtin.wells.SurfaceRates;

/** Advances the contents under a fixed total flow. */
public final class Transport {
  /** The share of what should move that segregation may lose to its stability limit. */
  private static final double LARGEST_SLOWDOWN = 0.02;

  private static final int MOST_PARTS = 64;

  private final Saturations saturations;
  private final Flows flows;
  private final FlowOrder order;
  private final Advection advection;
  private final Segregation segregation;
  private final FluidsInPlace foreseen;
  private boolean following;

  /** The flow through all faces and perforations. */
  private double totalFlux;

  /** For how many seconds the explicit parts have gone by the same saturations. */
  private double age;

  public Transport(OilWaterModel model, PvtState conditions, Saturations saturations, Flows flows) {
    this.saturations = saturations;
    this.flows = flows;
    order = new FlowOrder(flows, model.mesh.poreVolume);
    advection = new Advection(model, conditions, saturations, flows, order);
    segregation = new Segregation(model, conditions, saturations, flows);
    foreseen = new FluidsInPlace(flows.network.nodes);
  }

  /** Takes up new flows. */
  public void followFlows() {
    following = true;
    age = 0;
    order.sort();
    advection.arrange();
    totalFlux = 0;
    for (double flux : flows.flux) {
      totalFlux += Math.abs(flux);
    }
  }

  /** Drops the flows, which a failed pressure solve has spoilt. */
  public void forgetFlows() {
    following = false;
  }

  /**
   * Advances {@code contents}, in one step unless its explicit parts need several. Those keep their
   * rates from the step before for as long as that is stable.
   *
   * @return the surface volumes that passed each wellhead
   */
  public SurfaceRates[] advance(FluidsInPlace contents, double seconds) {
    SurfaceRates[] volumes = noVolumes();
    double part = seconds / MOST_PARTS;
    for (int left = MOST_PARTS; left > 0; ) {
      int parts = Integer.lowestOneBit(left);
      if (age == 0 || !isStable(age + parts * part, 0)) {
        age = 0;
        saturations.updateCapillaryPressures(contents);
        saturations.updateMobilities(contents);
        segregation.update();
        while (parts > 1 && !isStable(parts * part, totalFlux)) {
          parts /= 2;
        }
      }
      segregation.advance(contents, age, age + parts * part);
      advection.advance(contents, parts * part, volumes);
      age += parts * part;
      left -= parts;
    }
    return volumes;
  }

  /**
   * Sets the mobilities to those that the last flows would bring about in {@code seconds}. The
   * capillary pressures are the present ones, since so rough a step would put them out of balance.
   */
  public void foresee(FluidsInPlace contents, double seconds) {
    saturations.updateCapillaryPressures(contents);
    foreseen.copyFrom(contents);
    if (following) {
      segregation.advance(foreseen, 0, seconds);
      advection.advance(foreseen, Math.min(seconds, longestExplicitStep()), noVolumes());
    }
    saturations.updateMobilities(foreseen);
  }

  private SurfaceRates[] noVolumes() {
    return Collections.nCopies(flows.injection.length, SurfaceRates.NONE)
        .toArray(SurfaceRates[]::new);
  }

  /** Whether the explicit parts can last so long, losing little beside their own and other flow. */
  private boolean isStable(double seconds, double otherFlow) {
    double leastRate = segregation.fullRate - LARGEST_SLOWDOWN * (segregation.fullRate + otherFlow);
    return seconds <= longestExplicitStep()
        && (leastRate <= 0 || segregation.volumeWithin(seconds) >= leastRate * seconds);
  }

  /** In this time, no cut edge carries off more than half of its source. */
  private double longestExplicitStep() {
    return order.cycles.quickestEmptying / 2;
  }
}
