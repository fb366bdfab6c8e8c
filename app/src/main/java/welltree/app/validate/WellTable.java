package welltree.app.validate;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.files.study.LoadedStudy;
import welltree.files.text.DeckUnits;
import welltree.files.text.TextTable;

/** A study's wells as welltree understood them. */
record WellTable(LoadedStudy loaded, DeckUnits units) {

  static TextTable of(LoadedStudy loaded) {
    TextTable table =
        new TextTable(
            8, "Well", "Role", "Column", "Layers", "Placement", "Rate", "BHP", "Max water cut");
    WellTable rows = new WellTable(loaded, new DeckUnits(loaded.study().units()));
    loaded.study().wells().forEach(well -> table.row(rows.cells(well)));
    return table;
  }

  private String[] cells(Well well) {
    String unset =
        loaded
                .reservoir()
                .isRunByDeck(well.name(), well.role(), well.mode(), loaded.study().schedule())
            ? "deck's"
            : "-";
    return new String[] {
      well.name(),
      well.role().name().toLowerCase(Locale.ROOT)
          + (well.group() == null ? "" : " in " + well.group()),
      well.column().toString(),
      layers(well),
      well.movable() ? "movable" : "pinned",
      rates(well, unset),
      well.bhp() == null ? unset : units.pressures(well.bhp()),
      well.maxWaterCut() == null ? unset : DeckUnits.percent(well.maxWaterCut())
    };
  }

  private static String layers(Well well) {
    List<Integer> layers =
        well.zoning().layers().isEmpty() ? well.bore().layers() : well.zoning().layers();
    if (well.followsPath()) {
      return "path";
    }
    return layers.isEmpty() ? "deck's" : layers.get(0) + "-" + layers.get(layers.size() - 1);
  }

  private String rates(Well well, String unset) {
    StringJoiner rates = new StringJoiner(", ").setEmptyValue(unset);
    if (well.rate() != null) {
      boolean usual = well.mode() == ControlMode.LIQUID.of(well.role());
      rates.add((usual ? "" : well.mode().label() + " ") + units.rates(well.rate(), well.mode()));
    }
    well.limits()
        .byPhase()
        .forEach(
            (phase, limit) ->
                rates.add(phase.label() + " at most " + units.rates(Range.fixed(limit), phase)));
    return rates.toString();
  }
}
