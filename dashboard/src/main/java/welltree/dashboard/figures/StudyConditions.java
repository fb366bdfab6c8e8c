package welltree.dashboard.figures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import welltree.dashboard.handover.Assumptions;
import welltree.dashboard.map.LandOutlines;
import welltree.engine.design.Area;
import welltree.engine.design.Land;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.Platform;
import welltree.engine.drilling.Rig;
import welltree.engine.economics.Economics;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.geometry.Vector;
import welltree.engine.study.Study;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Tree;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;
import welltree.files.study.WhatIfKeys;
import welltree.files.text.AimTerms;
import welltree.files.text.Terms;

/**
 * What a study was asked: its wells, its calendar, and the conditions of each exploration.
 *
 * @param objective what an NPV is over the realizations, in words; null if there are none
 * @param goal what the study maximizes, in words; null for the NPV
 * @param start the date on which drilling begins; null without a rig
 * @param seeksFallbacks whether any level keeps a share of its budget for them
 * @param settable by the path of each key that a what-if can set, its meaning
 * @param conditions by what-if, and under the empty id the study's own
 */
record StudyConditions(
    List<WellRange> wells,
    double horizonYears,
    int controlSteps,
    @Nullable String objective,
    @Nullable String goal,
    @Nullable String start,
    List<RigCalendar> rigs,
    List<PlatformSite> platforms,
    boolean seeksFallbacks,
    Map<String, String> settable,
    Map<String, Conditions> conditions) {

  /**
   * A well and the bounds of its control, which is a rate or else a pressure.
   *
   * @param mode what its rate measures; null if the study leaves the well's controls to the deck
   */
  record WellRange(
      String name,
      boolean injector,
      boolean controlsRate,
      @Nullable String mode,
      double min,
      double max) {}

  /**
   * The prices and the constraints of an exploration.
   *
   * @param oldWells by the name of each well of the deck that new ones keep clear of, its ground
   * @param pricing the id of the first exploration that has the same prices
   */
  record Conditions(
      List<Circle> avoid,
      Map<String, List<Circle>> oldWells,
      LandOutlines land,
      String pricing,
      String economics,
      String constraints,
      Assumptions assumptions) {}

  /** {@code away} has the first and the last time of each period, in days from the start. */
  record RigCalendar(String name, List<List<Double>> away) {}

  /** On the map, in the deck's unit. */
  record PlatformSite(String name, double x, double y) {}

  record Circle(int i, int j, double radius) {}

  static StudyConditions of(Tree tree) {
    List<Study> studies = tree.explorations().stream().map(Exploration::study).toList();
    List<Economics> prices = studies.stream().map(study -> study.economics().undated()).toList();
    Map<String, Conditions> conditions = new LinkedHashMap<>();
    for (int index = 0; index < studies.size(); index++) {
      String pricing = Tree.explorationId(prices.indexOf(prices.get(index)));
      conditions.put(Tree.explorationId(index), conditions(studies.get(index), pricing));
    }
    Study own = studies.get(0);
    Drilling drilling = own.drilling();
    return new StudyConditions(
        own.wells().stream().map(well -> range(well, own.units())).toList(),
        own.schedule().horizon() / Units.YEAR,
        own.schedule().controlSteps(),
        own.ensemble().names().isEmpty() ? null : new Terms(own).objective(),
        own.aims().goal().isNpv() ? null : AimTerms.of(own).goal(own.aims().goal()),
        drilling.rigs().isEmpty() ? null : drilling.dateAt(0).toString(),
        drilling.rigs().stream().map(StudyConditions::calendar).toList(),
        drilling.paths().platforms().stream().map(platform -> site(platform, own.units())).toList(),
        studies.stream()
            .flatMap(study -> study.levels().stream())
            .anyMatch(level -> level.breadth().fallbackShare() > 0),
        WhatIfKeys.DESCRIBED,
        conditions);
  }

  private static RigCalendar calendar(Rig rig) {
    return new RigCalendar(
        rig.name(),
        rig.unavailable().stream()
            .map(away -> List.of(away.min() / Units.DAY, away.max() / Units.DAY))
            .toList());
  }

  private static PlatformSite site(Platform platform, UnitSystem units) {
    Vector at = platform.kickOff();
    return new PlatformSite(platform.name(), at.x() / units.length(), at.y() / units.length());
  }

  private static WellRange range(Well well, UnitSystem units) {
    return new WellRange(
        well.name(),
        well.role() == Role.INJECTOR,
        well.controlsRate(),
        well.hasControl() ? well.mode().label() : null,
        Thinning.rounded(well.controlRange().min() / well.controlUnit(units)),
        Thinning.rounded(well.controlRange().max() / well.controlUnit(units)));
  }

  private static Conditions conditions(Study study, String pricing) {
    Assumptions assumptions = Assumptions.of(study);
    return new Conditions(
        circles(study.constraints().avoid()),
        study.constraints().land().oldWells().stream()
            .collect(Collectors.toMap(Land.OldWell::name, well -> circles(well.surroundings()))),
        LandOutlines.of(study),
        pricing,
        String.join(", ", assumptions.economics()),
        new Terms(study).constraints(),
        assumptions);
  }

  private static List<Circle> circles(List<Area> areas) {
    return areas.stream()
        .map(area -> new Circle(area.centre().i(), area.centre().j(), area.radiusInCells()))
        .toList();
  }
}
