package welltree.builtin.actions;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import welltree.bridge.wells.GroupTree;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellState;
import welltree.builtin.actions.FieldReadings.Passed;
import welltree.builtin.wells.SurfaceRates;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** The summary vectors that a condition or an expression may name, in the deck's units. */
public final class SummaryVectors {
  /** Such as FOPR or WGIT: whose, the phase, produced or injected, and a rate or a total. */
  private static final Pattern VOLUME = Pattern.compile("[FGW]([OWGL]P|[WG]I)[RT]");

  /** By all but the first letter, the two phases whose rates they divide. */
  private static final Map<String, String> RATIOS =
      Map.of("WCT", "WL", "GOR", "GO", "GLR", "GL", "WGR", "WG", "OGR", "OG");

  private SummaryVectors() {}

  /** Its value for a well, a group or the field. */
  static ToDoubleBiFunction<Moment, String> reader(String vector) {
    if (VOLUME.matcher(vector).matches()) {
      return (moment, owner) -> volume(vector, moment, owner);
    } else if (vector.matches("[FGW].*") && RATIOS.containsKey(vector.substring(1))) {
      String phases = requireNonNull(RATIOS.get(vector.substring(1)));
      String rate = vector.charAt(0) + "%cPR";
      return (moment, owner) -> {
        double per = volume(rate.formatted(phases.charAt(1)), moment, owner);
        return per > 0 ? volume(rate.formatted(phases.charAt(0)), moment, owner) / per : 0;
      };
    }
    return switch (vector) {
      case "WBHP" ->
          (moment, well) -> moment.readings().bhp(well) / moment.deck().units().pressure();
      case "WPI" ->
          (moment, well) ->
              moment.readings().rates(well).equals(Passed.NOTHING)
                  ? 0
                  : productivityIndex(well, moment);
      case "FPR" ->
          (moment, field) -> moment.readings().meanPressure() / moment.deck().units().pressure();
      case "TIME" -> (moment, field) -> moment.readings().seconds() / Units.DAY;
      case "TIMESTEP" -> (moment, field) -> moment.readings().lastStepSeconds() / Units.DAY;
      case "DAY" -> (moment, field) -> date(moment).getDayOfMonth();
      case "MNTH" -> (moment, field) -> date(moment).getMonthValue();
      case "YEAR" -> (moment, field) -> date(moment).getYear();
      default -> throw new NotModelled(vector);
    };
  }

  /** Of what a well injects, or else of its preferred phase. */
  public static double productivityIndex(String well, Moment moment) {
    WellState state = moment.state().well(well);
    WellControl control = state.control();
    ControlMode phase =
        control != null && control.role() == Role.INJECTOR
            ? control.phase()
            : state.specification().preferredPhase();
    UnitSystem units = moment.deck().units();
    return of(phase, moment.readings().productivity(well)) / phase.unit(units) * units.pressure();
  }

  private static double volume(String vector, Moment moment, String owner) {
    boolean isRate = vector.endsWith("R");
    Passed passed = Passed.NOTHING;
    if (vector.startsWith("W")) {
      passed = isRate ? moment.readings().rates(owner) : moment.readings().totals(owner);
    } else {
      String group = vector.startsWith("F") ? GroupTree.FIELD : owner;
      GroupTree tree = moment.state().groups();
      for (Map.Entry<String, WellState> well : moment.state().wells().entrySet()) {
        String parent = well.getValue().group();
        if (tree.lineOf(parent).contains(group)) {
          double onStream =
              well.getValue().get(KeywordHandlers.WEFAC)
                  * tree.efficiencyOf(parent)
                  / tree.efficiencyOf(group);
          passed =
              passed.plus(
                  isRate
                      ? moment.readings().rates(well.getKey()).times(onStream)
                      : moment.readings().totals(well.getKey()));
        }
      }
    }
    ControlMode phase =
        switch (vector.charAt(1)) {
          case 'O' -> ControlMode.OIL;
          case 'W' -> ControlMode.WATER;
          case 'G' -> ControlMode.GAS;
          default -> ControlMode.LIQUID;
        };
    double unit = phase.unit(moment.deck().units()) * (isRate ? 1 : Units.DAY);
    return of(phase, vector.charAt(2) == 'P' ? passed.produced() : passed.injected()) / unit;
  }

  private static double of(ControlMode phase, SurfaceRates rates) {
    return switch (phase) {
      case OIL -> rates.oil();
      case WATER -> rates.water();
      case GAS -> rates.gas();
      case LIQUID, RESERVOIR -> rates.liquid();
    };
  }

  private static LocalDateTime date(Moment moment) {
    return moment.deck().dateAt(moment.readings().seconds());
  }
}
