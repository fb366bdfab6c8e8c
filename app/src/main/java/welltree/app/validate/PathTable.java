package welltree.app.validate;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import welltree.engine.design.Design;
import welltree.engine.drilling.Platform;
import welltree.engine.economics.Economics;
import welltree.engine.field.Siting;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Trajectory;
import welltree.engine.study.Study;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;

/** The paths of a study's base case. */
final class PathTable {
  private PathTable() {}

  /** None for a study without paths. */
  static List<String> lines(Study study) {
    Design wells = study.everyWell();
    Map<String, Trajectory> trajectories = study.trajectories(wells);
    Economics economics = study.economicsOf(wells);
    DeckUnits units = new DeckUnits(study.units());
    DoubleFunction<String> whole =
        metres -> units.length(Math.rint(metres / study.units().length()) * study.units().length());
    TextTable table =
        new TextTable(
            4, "Path", "Platform", "Heel", "Toe", "Completed", "Measured depth", "Skin", "Cost");
    trajectories.forEach(
        (name, trajectory) -> {
          Siting siting = study.well(name).siting();
          WellPath path = siting.start().path().orElseThrow();
          table.row(
              name,
              study.drilling().paths().platformOf(name).map(Platform::name).orElse("-"),
              path.heelColumn().toString(),
              path.toeColumn().toString(),
              whole.apply(path.course().length()),
              whole.apply(trajectory.measuredDepth()),
              String.valueOf(siting.skin()),
              Formats.money(economics.wellCost(name), economics.currency()));
        });
    return trajectories.isEmpty() ? List.of() : table.lines();
  }
}
