package welltree.builtin.simulator;

import java.util.List;
import welltree.bridge.model.Completion;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.Rock;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.builtin.model.CompletedWell;
import welltree.engine.simulation.Feature;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;

/** Puts a scenario's wells in a deck's active cells. Immutable. */
public final class Completions {
  private final Reservoir reservoir;
  private final ActiveCells cells;
  private final Rock rock;

  Completions(Reservoir reservoir, ActiveCells cells, Rock rock) {
    this.reservoir = reservoir;
    this.cells = cells;
    this.rock = rock;
  }

  /** The scenario's wells, but for any in rock so tight that nothing can flow. */
  public List<CompletedWell> of(Scenario scenario) {
    for (Feature feature : scenario.features()) {
      throw reservoir.deck().error(SupportedKeywords.notModelled("'" + feature.label() + "'"));
    }
    if (scenario.schedule().start() != Schedule.Start.INITIAL_STATE) {
      throw reservoir
          .deck()
          .error(
              SupportedKeywords.notModelled(
                  "the deck's history ('schedule.start: end-of-history')"));
    }
    return scenario.wells().stream()
        .map(this::complete)
        .filter(well -> !well.perforations().isEmpty())
        .toList();
  }

  private CompletedWell complete(ScheduledWell well) {
    Completion completion = reservoir.completion(well);
    return new CompletedWell(
        well,
        completion.connections().stream()
            .map(this::perforate)
            .filter(perforation -> perforation.factor() > 0)
            .toList(),
        completion.referenceDepth(),
        completion.crossflow());
  }

  private CompletedWell.Perforation perforate(Connection connection) {
    int cell = connection.cellIn(reservoir.grid().dimensions());
    return new CompletedWell.Perforation(
        cells.number(cell), rock.connectionFactor(cell, connection));
  }
}
