package welltree.builtin.schedule;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.wells.WellMatcher;
import welltree.bridge.wells.WellTarget;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/** Follows the records that define groups and set their limits. */
final class GroupRecords {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** For each rate of GCONPROD: its name as a control, its item, and the item of its action. */
  private record ProductionItem(ControlMode mode, int item, int action) {}

  private static final List<ProductionItem> PRODUCTION_ITEMS =
      List.of(
          new ProductionItem(ControlMode.OIL, 3, 7),
          new ProductionItem(ControlMode.WATER, 4, 11),
          new ProductionItem(ControlMode.GAS, 5, 12),
          new ProductionItem(ControlMode.LIQUID, 6, 13),
          new ProductionItem(ControlMode.RESERVOIR, 14, 7));

  private final UnitSystem units;
  private final Map<String, GroupSettings> groups = new HashMap<>(GroupTree.NONE.groups());
  private @Nullable GuideRateFormula formula;

  GroupRecords(UnitSystem units) {
    this.units = units;
  }

  GroupTree tree() {
    return new GroupTree(groups, formula);
  }

  /** Takes a record of GRUPTREE, GEFAC, GCONPROD, GCONINJE, GUIDERAT or WELSPECS. */
  void accept(DeckRecord record) {
    switch (record.keyword()) {
      case "WELSPECS" -> define(record.text(2, GroupTree.FIELD));
      case "GRUPTREE" -> attach(record);
      case "GUIDERAT" ->
          formula = record.word(2, "NONE").equals("NONE") ? null : GuideRateFormula.of(record);
      default -> named(record).forEach(name -> groups.put(name, changed(name, record)));
    }
  }

  /** Of a record of GEFAC or WEFAC. */
  static double efficiency(DeckRecord record) {
    double share = record.number(2, 1);
    if (share < 0 || share > 1) {
      throw record.invalid(2, "from 0 to 1");
    }
    return share;
  }

  private GroupSettings define(String name) {
    return groups.computeIfAbsent(name, unknown -> GroupSettings.under(GroupTree.FIELD));
  }

  private void attach(DeckRecord record) {
    String name = record.text(1);
    String parent = record.text(2, GroupTree.FIELD);
    GroupSettings group = define(name);
    define(parent);
    if (tree().lineOf(parent).contains(name)) {
      throw record.error("group " + name + " would lie within itself. Correct the tree.");
    }
    groups.put(
        name, new GroupSettings(parent, group.efficiency(), group.production(), group.injection()));
  }

  private List<String> named(DeckRecord record) {
    List<String> names =
        groups.keySet().stream().filter(name -> WellMatcher.matches(record.text(1), name)).toList();
    if (names.isEmpty()) {
      throw record.error("no group " + record.text(1) + " has been defined. Correct the name.");
    }
    return names;
  }

  private GroupSettings changed(String name, DeckRecord record) {
    GroupSettings group = define(name);
    Map<ControlMode, GroupSettings.InjectionLimits> injection = new HashMap<>(group.injection());
    if (record.keyword().equals("GCONINJE")) {
      ControlMode phase = record.word(2).equals("GAS") ? ControlMode.GAS : ControlMode.WATER;
      injection.put(phase, injection(name, phase, record));
    }
    return new GroupSettings(
        group.parent(),
        record.keyword().equals("GEFAC") ? efficiency(record) : group.efficiency(),
        record.keyword().equals("GCONPROD") ? production(record) : group.production(),
        injection);
  }

  /** A rate other than the one in control is a limit only if its action is RATE. */
  private GroupSettings.ProductionLimits production(DeckRecord record) {
    String control = record.word(2, "NONE");
    Map<ControlMode, Double> rates = new EnumMap<>(ControlMode.class);
    for (ProductionItem rate : PRODUCTION_ITEMS) {
      boolean enforced =
          control.equals(WellTarget.of(rate.mode).name())
              || record.word(rate.action, record.word(7, "NONE")).equals("RATE");
      if (enforced && record.number(rate.item, -1) >= 0) {
        rates.put(rate.mode, record.number(rate.item) * rate.mode.unit(units));
      }
    }
    boolean byFormula = record.word(10, "").equals("FORM");
    return new GroupSettings.ProductionLimits(
        rates,
        control.equals("FLD") || record.word(8, "YES").startsWith("Y"),
        !byFormula && record.number(9, 0) > 0
            ? GuideRate.of(record.number(9), GuideRate.modeOf(record, 10), units)
            : null,
        byFormula);
  }

  private GroupSettings.InjectionLimits injection(
      String name, ControlMode phase, DeckRecord record) {
    for (int item : new int[] {11, 12}) {
      if (!groups.containsKey(record.text(item, name))) {
        throw record.invalid(item, "a group that has been defined");
      }
    }
    return new GroupSettings.InjectionLimits(
        record.number(4, UNLIMITED) * phase.unit(units),
        record.number(5, UNLIMITED) * units.liquidRate(),
        record.number(6, UNLIMITED),
        record.text(11, name),
        record.number(7, UNLIMITED),
        record.text(12, name),
        record.word(3, "NONE").equals("FLD") || record.word(8, "YES").startsWith("Y"),
        record.number(9, 0) * phase.unit(units));
  }
}
