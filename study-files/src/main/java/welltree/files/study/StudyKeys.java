package welltree.files.study;

import static welltree.files.study.ValueShape.COLUMN;
import static welltree.files.study.ValueShape.DATE_OR_TIME;
import static welltree.files.study.ValueShape.FLAG;
import static welltree.files.study.ValueShape.NUMBER;
import static welltree.files.study.ValueShape.PRICES;
import static welltree.files.study.ValueShape.QUANTITY;
import static welltree.files.study.ValueShape.RANGE;
import static welltree.files.study.ValueShape.SHARE;
import static welltree.files.study.ValueShape.TEXT;
import static welltree.files.study.ValueShape.TEXTS;
import static welltree.files.study.ValueShape.WHOLE_NUMBER;
import static welltree.files.study.ValueShape.words;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import welltree.engine.economics.CashItem;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.field.Zoning;
import welltree.engine.optimize.SpsaSettings;
import welltree.engine.risk.Objective;
import welltree.engine.simulation.Schedule;
import welltree.engine.study.Level;
import welltree.files.document.DocumentNode;
import welltree.files.document.Schema;

/** Every key that a study file may have. */
final class StudyKeys {
  record Key(String path, ValueShape shape) {}

  /** YAML takes an argument such as <code>{deck}</code> for keys, and welltree for its text. */
  private static final ValueShape ARGUMENTS = TEXT.or(new ValueShape(Map.of("type", "array")));

  private static final List<Key> LISTED =
      List.of(
          new Key("name", TEXT),
          new Key("seed", WHOLE_NUMBER),
          new Key("parallelism", WHOLE_NUMBER),
          new Key("deck", TEXT),
          new Key("realizations.include", TEXT),
          new Key("realizations.files", TEXTS),
          new Key("realizations.decks", TEXTS),
          new Key("realizations.search", TEXTS),
          new Key("realizations.objective", words(Objective.Kind.class)),
          new Key("realizations.k", NUMBER),
          new Key("realizations.tail", SHARE),
          new Key("simulator.kind", words(SimulatorSection.KINDS)),
          new Key("simulator.screen", words(SimulatorSection.SCREENS)),
          new Key("simulator.command", ARGUMENTS),
          new Key("simulator.program", TEXT),
          new Key("simulator.options", TEXTS),
          new Key("simulator.timeout", QUANTITY),
          new Key("simulator.retries", WHOLE_NUMBER),
          new Key("simulator.verify", words(SimulatorSection.VERIFIERS)),
          new Key("simulator.verify-budget", WHOLE_NUMBER),
          new Key("simulator.keep-runs", FLAG),
          new Key("schedule.operations", words(Schedule.Operations.class)),
          new Key("schedule.start", words(Schedule.Start.class).or(DATE_OR_TIME)),
          new Key("schedule.horizon", DATE_OR_TIME),
          new Key("schedule.control-steps", WHOLE_NUMBER),
          new Key("schedule.report-step", QUANTITY),
          new Key("schedule.split-steps", FLAG),
          new Key("economics.well-cost", QUANTITY),
          new Key("economics.investments[].at", DATE_OR_TIME),
          new Key("economics.investments[].cost", QUANTITY),
          new Key("economics.abandonment-cost", QUANTITY),
          new Key("economics.economic-limit", FLAG),
          new Key("economics.royalty", SHARE),
          new Key("economics.tax", SHARE),
          new Key("economics.depreciation", WHOLE_NUMBER.or(QUANTITY)),
          new Key("economics.discount-rate", SHARE),
          new Key("economics.reference-date", DATE_OR_TIME),
          new Key("wells[].name", TEXTS),
          new Key("wells[].role", words(ConversionKeys.ROLES)),
          new Key("wells[].at", COLUMN),
          new Key("wells[].layers", WHOLE_NUMBER.list(2)),
          new Key("wells[].path.heel", QUANTITY.list(3)),
          new Key("wells[].path.via", QUANTITY.list(3).orList()),
          new Key("wells[].path.toe", QUANTITY.list(3)),
          new Key("wells[].path.platform", TEXT),
          new Key("wells[].path.length", RANGE),
          new Key("wells[].path.skin", NUMBER),
          new Key("wells[].diameter", QUANTITY),
          new Key("wells[].movable", FLAG),
          new Key("wells[].group", TEXT),
          new Key("wells[].control", words(ControlMode.class)),
          new Key("wells[].rate", RANGE),
          new Key("wells[].bhp", RANGE),
          new Key("wells[].max-oil-rate", QUANTITY),
          new Key("wells[].max-water-rate", QUANTITY),
          new Key("wells[].max-gas-rate", QUANTITY),
          new Key("wells[].max-water-cut", SHARE.or(SHARE.list(2))),
          new Key("wells[].zones", WHOLE_NUMBER),
          new Key("wells[].zones[].name", TEXT),
          new Key("wells[].zones[].layers", WHOLE_NUMBER.or(WHOLE_NUMBER.list(2))),
          new Key("wells[].zone-control", words(Zoning.Control.class)),
          new Key("wells[].zone-cost", QUANTITY),
          new Key("wells[].convert.to", words(List.of("injector"))),
          new Key("wells[].convert.cost", QUANTITY),
          new Key("wells[].convert.downtime", QUANTITY),
          new Key("wells[].convert.control", words(ControlMode.class)),
          new Key("wells[].convert.rate", RANGE),
          new Key("wells[].convert.bhp", RANGE),
          new Key("wells[].as-producer.control", words(ControlMode.class)),
          new Key("wells[].as-producer.rate", RANGE),
          new Key("wells[].as-producer.bhp", RANGE),
          new Key("wells[].as-producer.max-oil-rate", QUANTITY),
          new Key("wells[].as-producer.max-water-rate", QUANTITY),
          new Key("wells[].as-producer.max-gas-rate", QUANTITY),
          new Key("wells[].as-producer.max-water-cut", SHARE.or(SHARE.list(2))),
          new Key("wells[].as-injector.control", words(ControlMode.class)),
          new Key("wells[].as-injector.rate", RANGE),
          new Key("wells[].as-injector.bhp", RANGE),
          new Key("wells[].cost", QUANTITY),
          new Key("wells[].drill", FLAG),
          new Key("wells[].optional", FLAG),
          new Key("wells[].after", TEXTS),
          new Key("wells[].drilling-time", QUANTITY),
          new Key("drilling.rigs", WHOLE_NUMBER),
          new Key("drilling.rigs[].name", TEXT),
          new Key("drilling.rigs[].wells", TEXTS),
          new Key("drilling.rigs[].unavailable", DATE_OR_TIME.list(2).orList()),
          new Key("drilling.rigs[].unavailable[].from", DATE_OR_TIME),
          new Key("drilling.rigs[].unavailable[].to", DATE_OR_TIME),
          new Key("drilling.time", QUANTITY),
          new Key("drilling.move", QUANTITY),
          new Key("drilling.max-wells", WHOLE_NUMBER),
          new Key("drilling.platforms[].name", TEXT),
          new Key("drilling.platforms[].at", QUANTITY.list(2)),
          new Key("drilling.platforms[].kick-off", QUANTITY),
          new Key("drilling.platforms[].slots", WHOLE_NUMBER),
          new Key("drilling.max-dogleg", QUANTITY),
          new Key("drilling.cost", QUANTITY),
          new Key("constraints.min-spacing", QUANTITY),
          new Key("constraints.avoid[].at", COLUMN),
          new Key("constraints.avoid[].radius", NUMBER),
          new Key("constraints.max-injection", QUANTITY),
          new Key("constraints.max-liquid", QUANTITY),
          new Key("constraints.max-oil", QUANTITY),
          new Key("constraints.max-water", QUANTITY),
          new Key("constraints.max-gas", QUANTITY),
          new Key("constraints.max-gas-injection", QUANTITY),
          new Key("constraints.max-open.wells", TEXTS),
          new Key("constraints.max-open.count", WHOLE_NUMBER),
          new Key("groups[].name", TEXT),
          new Key("groups[].role", words(Role.class)),
          new Key("groups[].control", words(ControlMode.class)),
          new Key("groups[].rate", RANGE),
          new Key("groups[].voidage", SHARE.or(SHARE.list(2))),
          new Key("levels[].optimize", words(Level.Variables.class).orList()),
          new Key("levels[].optimizer", words(OptimizerChoice.class)),
          new Key("levels[].iterations", WHOLE_NUMBER),
          new Key("levels[].simulations", WHOLE_NUMBER),
          new Key("levels[].screenings", WHOLE_NUMBER),
          new Key("levels[].starts", WHOLE_NUMBER.or(words(List.of("auto")))),
          new Key("levels[].warm-start", FLAG),
          new Key("levels[].candidates", words(BreadthKeys.CANDIDATES)),
          new Key("levels[].min-distance", SHARE),
          new Key("levels[].fallbacks", SHARE),
          new Key("levels[].batch", WHOLE_NUMBER),
          new Key("levels[].pairs", WHOLE_NUMBER),
          new Key("levels[].first-step", SHARE),
          new Key("levels[].last-perturbation", SHARE),
          new Key("levels[].scaling", words(SpsaSettings.Scaling.class)),
          new Key("levels[].perturbations", WHOLE_NUMBER),
          new Key("levels[].population", WHOLE_NUMBER),
          new Key("levels[].spread", SHARE),
          new Key("cycles.max", WHOLE_NUMBER),
          new Key("cycles.min-gain", SHARE),
          new Key("cycles.max-branches", WHOLE_NUMBER),
          new Key("selection.top", SHARE),
          new Key("selection.max-clusters", WHOLE_NUMBER),
          new Key("selection.max-loss", SHARE),
          new Key("selection.match-roles", FLAG),
          new Key("selection.fallback-radius", NUMBER));

  static final List<Key> ALL =
      Stream.of(
              LISTED.stream(),
              MapKeys.KEYS.stream(),
              AimsSection.KEYS.stream(),
              CashItem.priced().stream().map(item -> new Key("economics." + item.key(), PRICES)))
          .flatMap(keys -> keys)
          .toList();

  static final Schema SCHEMA = new Schema(ALL.stream().map(Key::path).toList());

  private StudyKeys() {}

  static void check(DocumentNode root) {
    if (!root.hasKeys()) {
      throw root.error("This is not a study file. 'welltree init DECK' writes one for a deck.");
    }
    SCHEMA.check(root);
  }
}
