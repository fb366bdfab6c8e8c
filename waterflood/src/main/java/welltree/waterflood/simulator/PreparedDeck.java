package welltree.waterflood.simulator;

import java.util.List;
import welltree.bridge.model.Completion;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.waterflood.geometry.ActiveCells;
import welltree.waterflood.geometry.MeshBuilder;
import welltree.waterflood.geometry.Rock;
import welltree.waterflood.keywords.PropertyKeywords;
import welltree.waterflood.keywords.SolutionKeywords;
import welltree.waterflood.keywords.Support;
import welltree.waterflood.model.CellState;
import welltree.waterflood.model.CompletedWell;
import welltree.waterflood.model.Materials;
import welltree.waterflood.model.Model;

/** A deck turned into a model, with what it takes to put wells in it. Immutable. */
public final class PreparedDeck {
  public final Model model;
  private final ActiveCells cells;
  private final Reservoir reservoir;
  private final Rock rock;

  public PreparedDeck(Reservoir reservoir) {
    Support.require(reservoir);
    this.reservoir = reservoir;
    cells = new ActiveCells(reservoir);
    rock = new Rock(cells);
    Materials materials = PropertyKeywords.read(reservoir.deck(), cells);
    List<CellState> initial = SolutionKeywords.read(reservoir.deck(), cells, materials);
    model = new Model(MeshBuilder.build(reservoir, cells, rock), materials, initial);
  }

  /** The scenario's wells, but for any in rock so tight that nothing can flow. */
  public List<CompletedWell> complete(Scenario scenario) {
    if (scenario.schedule().start() != Schedule.Start.INITIAL_STATE) {
      throw reservoir
          .deck()
          .error(Support.notModelled("the deck's history ('schedule.start: end-of-history')"));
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
    int cell = cells.number(ActiveCells.gridCell(reservoir.grid().dimensions(), connection));
    return new CompletedWell.Perforation(cell, rock.connectionFactor(cell, connection));
  }
}
