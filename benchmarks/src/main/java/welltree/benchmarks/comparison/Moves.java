package welltree.benchmarks.comparison;

import static java.util.Comparator.comparingDouble;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.builtin.simulator.DetailedForecast;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.simulation.Production.WellTotals;
import welltree.engine.study.Study;
import welltree.files.study.LoadedStudy;

/** Ways to move one vertical well of a layout, some of which use what the layout's run tells. */
public record Moves(LoadedStudy loaded, Design layout, DetailedForecast run) {
  /** As a part of the field's width, as in the default search. */
  private static final double LONGEST_STEP = 0.25;

  /** A guided move is the most promising of so many directions. */
  private static final int DIRECTIONS = 4;

  /** A well may be hemmed in, by the outline or by other wells. */
  private static final int MOST_DRAWS = 100;

  /** What chooses the direction of a move. */
  public enum Guide {
    CHANCE,
    /** Away from the nearest well of the other role, which takes no run to know. */
    DISTANCE,
    /** Towards the column with the most oil at the horizon. */
    OIL_LEFT,
    /** Away from the well that it most likely exchanges water with. */
    WATER_PARTNER
  }

  /** Empty if the well finds no room. */
  public Optional<Design> draw(WellPlan well, Guide guide, RandomGenerator random) {
    Footprint footprint = loaded.footprint();
    double width = Math.min(footprint.nx(), footprint.ny());
    double cells = Math.pow(Math.max(2, LONGEST_STEP * width), random.nextDouble());
    return Stream.generate(() -> shifted(well.column(), cells, random.nextDouble(2 * Math.PI)))
        .limit(MOST_DRAWS)
        .filter(column -> hasRoom(well, column))
        .limit(guide == Guide.CHANCE ? 1 : DIRECTIONS)
        .max(comparingDouble(column -> promise(well, column, guide)))
        .map(column -> layout.with(well.at(column)));
  }

  private static Column shifted(Column from, double cells, double angle) {
    return new Column(
        from.i() + (int) Math.round(cells * Math.cos(angle)),
        from.j() + (int) Math.round(cells * Math.sin(angle)));
  }

  private boolean hasRoom(WellPlan well, Column column) {
    Study study = loaded.study();
    return loaded.footprint().connects(column, study.well(well.name()).bore())
        && !study.constraints().avoids(column)
        && study
            .constraints()
            .leaveRoom(well.at(column), layout.without(well.name()).wells(), loaded.footprint());
  }

  private double promise(WellPlan well, Column column, Guide guide) {
    return switch (guide) {
      case CHANCE -> 0;
      case OIL_LEFT -> oilLeft(column);
      case DISTANCE -> cellsToPartner(well, column, other -> 1);
      case WATER_PARTNER -> cellsToPartner(well, column, this::water);
    };
  }

  private double oilLeft(Column column) {
    Footprint grid = loaded.footprint();
    int inLayer = column.i() - 1 + (column.j() - 1) * grid.nx();
    return IntStream.rangeClosed(1, grid.nz())
        .filter(layer -> grid.isActive(column, layer))
        .map(layer -> inLayer + (layer - 1) * grid.nx() * grid.ny())
        .mapToDouble(run.oilAtEnd())
        .sum();
  }

  /** The simulator has no tracers, so the partner is inferred from weights and distances. */
  private double cellsToPartner(WellPlan well, Column column, ToDoubleFunction<WellPlan> weight) {
    Study study = loaded.study();
    return layout.wells().stream()
        .filter(other -> study.well(other.name()).role() != study.well(well.name()).role())
        .max(
            comparingDouble(
                other ->
                    weight.applyAsDouble(other)
                        / Math.pow(other.column().cellsTo(well.column()), 2)))
        .map(partner -> partner.column().cellsTo(column))
        .orElse(0.0);
  }

  private double water(WellPlan well) {
    WellTotals totals = run.production().wells().getOrDefault(well.name(), WellTotals.NONE);
    return totals.water() + totals.injected();
  }
}
