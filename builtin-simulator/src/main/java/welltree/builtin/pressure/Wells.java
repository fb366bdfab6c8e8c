package welltree.builtin.pressure;

import java.util.ArrayList;
import java.util.List;
import welltree.builtin.linear.NetworkMatrix;
import welltree.builtin.model.CompletedWell;
import welltree.builtin.model.Mesh;
import welltree.builtin.state.Flows;
import welltree.builtin.state.PvtState;
import welltree.builtin.state.Saturations;

/** All the wells of one simulation. */
public final class Wells {
  private final Mesh mesh;
  private final PvtState conditions;
  private final Saturations saturations;
  private final Flows flows;
  private final List<Wellbore> bores = new ArrayList<>();
  private int controlStep = -1;

  public Wells(
      Mesh mesh,
      List<CompletedWell> wells,
      PvtState conditions,
      Saturations saturations,
      Flows flows) {
    this.mesh = mesh;
    this.conditions = conditions;
    this.saturations = saturations;
    this.flows = flows;
    int edge = mesh.faces.edges();
    for (CompletedWell well : wells) {
      bores.add(new Wellbore(well, bores.size(), edge, conditions, saturations, flows));
      edge += well.perforations().size();
    }
  }

  /** Takes up a control step's targets if it is a new one, and tells whether any well changed. */
  public boolean follow(int step) {
    boolean changed = false;
    if (step != controlStep) {
      controlStep = step;
      for (Wellbore bore : bores) {
        changed |= bore.state.beginControlStep(step);
      }
    }
    return changed;
  }

  /** Takes each well's production in the last time step, and tells whether any was shut. */
  public boolean shutThoseDue(double[] oil, double[] water, double noise) {
    boolean shut = false;
    for (int well = 0; well < bores.size(); well++) {
      shut |= bores.get(well).state.shutIfDue(oil[well], water[well], noise);
    }
    return shut;
  }

  /** Whether a well has just been given a pressure limit at which it could not flow. */
  public boolean haveOneThatCannotStart() {
    return bores.stream().anyMatch(bore -> bore.state.cannotStart());
  }

  /** Which wells meet their target rate. */
  public List<Boolean> onRate() {
    return bores.stream()
        .map(bore -> bore.state.control() == WellControlState.Control.RATE)
        .toList();
  }

  /** The flow through all perforations, in reservoir m³/s. */
  public double throughput() {
    double sum = 0;
    for (int edge = mesh.faces.edges(); edge < flows.flux.length; edge++) {
      sum += Math.abs(flows.flux[edge]);
    }
    return sum;
  }

  /** By how much the wells' flows would change under the mobilities that the cells have now. */
  public double drift() {
    return bores.stream().mapToDouble(Wellbore::drift).reduce(0, Double::sum);
  }

  /**
   * Whether every producer is shut for good, and the reservoir has less room left than {@code
   * volume}.
   */
  public boolean areSpent(double volume) {
    if (bores.stream().anyMatch(bore -> bore.state.canProduce())) {
      return false;
    }
    double room = 0;
    for (int cell = 0; cell < flows.cells && room < volume; cell++) {
      double rise = 0;
      for (Wellbore bore : bores) {
        double highest = bore.highestPressure(mesh.depth[cell], conditions.waterGradient[cell]);
        rise =
            Math.max(
                rise, highest + saturations.capillaryPressure[cell] - conditions.pressure[cell]);
      }
      room += rise * conditions.capacity(cell, saturations.saturation[cell]);
    }
    return room < volume;
  }

  void updateHeads() {
    bores.forEach(bore -> bore.updateHead(mesh.depth));
  }

  /** Adds the wells to the pressure equation, and tells whether all are on the right control. */
  boolean assemble(NetworkMatrix jacobian, double[] residual) {
    boolean settled = true;
    for (Wellbore bore : bores) {
      settled &= bore.assemble(jacobian, residual);
    }
    return settled;
  }
}
