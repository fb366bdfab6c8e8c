package welltree.files.study;

import java.util.List;
import welltree.files.document.DocumentNode;
import welltree.files.document.Schema;

/** Every key that a study file may have. */
final class StudyKeys {
  static final Schema SCHEMA =
      new Schema(
          List.of(
              "name",
              "seed",
              "deck",
              "realizations.include",
              "realizations.files",
              "realizations.decks",
              "realizations.objective",
              "realizations.k",
              "realizations.tail",
              "simulator.kind",
              "simulator.command",
              "simulator.program",
              "simulator.options",
              "simulator.timeout",
              "simulator.retries",
              "simulator.verify",
              "simulator.verify-budget",
              "simulator.keep-runs",
              "schedule.operations",
              "schedule.start",
              "schedule.horizon",
              "schedule.control-steps",
              "schedule.report-step",
              "economics.oil-price",
              "economics.gas-price",
              "economics.water-production-cost",
              "economics.water-injection-cost",
              "economics.gas-injection-cost",
              "economics.well-cost",
              "economics.producer-cost",
              "economics.discount-rate",
              "economics.reference-date",
              "wells[].name",
              "wells[].role",
              "wells[].at",
              "wells[].layers",
              "wells[].path.heel", "wells[].path.toe", "wells[].path.platform", "wells[].path.length", "wells[].path.skin", "wells[].diameter",
              "wells[].movable",
              "wells[].group",
              "wells[].control",
              "wells[].rate",
              "wells[].bhp",
              "wells[].max-oil-rate",
              "wells[].max-water-rate",
              "wells[].max-gas-rate",
              "wells[].max-water-cut",
              "wells[].cost",
              "wells[].drill",
              "wells[].optional",
              "wells[].after",
              "wells[].drilling-time",
              "drilling.rigs",
              "drilling.rigs[].name",
              "drilling.rigs[].wells",
              "drilling.rigs[].unavailable",
              "drilling.rigs[].unavailable[].from",
              "drilling.rigs[].unavailable[].to",
              "drilling.time",
              "drilling.move",
              "drilling.max-wells", "drilling.platforms[].name", "drilling.platforms[].at", "drilling.platforms[].kick-off", "drilling.platforms[].slots", "drilling.max-dogleg", "drilling.cost",
              "constraints.min-spacing",
              "constraints.avoid[].at",
              "constraints.avoid[].radius",
              "constraints.max-injection",
              "constraints.max-liquid",
              "levels[].optimize",
              "levels[].optimizer",
              "levels[].iterations",
              "levels[].simulations",
              "levels[].starts",
              "levels[].warm-start",
              "levels[].candidates",
              "levels[].min-distance",
              "levels[].fallbacks",
              "levels[].batch",
              "levels[].pairs",
              "levels[].first-step",
              "levels[].last-perturbation",
              "levels[].scaling",
              "levels[].perturbations",
              "levels[].population",
              "levels[].spread",
              "cycles.max",
              "cycles.min-gain",
              "cycles.max-branches",
              "selection.top",
              "selection.max-clusters",
              "selection.match-roles",
              "selection.fallback-radius"));

  private StudyKeys() {}

  static void check(DocumentNode root) {
    if (!root.hasKeys()) {
      throw root.error("This is not a study file. 'welltree init DECK' writes one for a deck.");
    }
    SCHEMA.check(root);
  }
}
