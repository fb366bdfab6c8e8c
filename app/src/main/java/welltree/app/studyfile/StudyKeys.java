package welltree.app.studyfile;

import java.util.List;
import welltree.app.document.Node;
import welltree.app.document.Schema;

/** Every key that a study file may have. */
final class StudyKeys {
  static final Schema SCHEMA =
      new Schema(
          List.of(
              "name",
              "seed",
              "deck",
              "simulator.kind",
              "simulator.command",
              "simulator.timeout",
              "simulator.retries",
              "simulator.verify",
              "simulator.keep-runs",
              "schedule.start",
              "schedule.horizon",
              "schedule.control-steps",
              "schedule.report-step",
              "economics.oil-price",
              "economics.gas-price",
              "economics.water-production-cost",
              "economics.water-injection-cost",
              "economics.discount-rate",
              "wells[].name",
              "wells[].role",
              "wells[].at",
              "wells[].layers",
              "wells[].diameter",
              "wells[].movable",
              "wells[].rate",
              "wells[].bhp",
              "wells[].max-water-cut",
              "constraints.min-spacing",
              "constraints.avoid[].at",
              "constraints.avoid[].radius",
              "levels[].optimize",
              "levels[].optimizer",
              "levels[].iterations",
              "levels[].simulations",
              "levels[].pairs",
              "levels[].first-step",
              "levels[].last-perturbation",
              "levels[].scaling",
              "selection.top",
              "selection.max-clusters",
              "selection.match-roles"));

  private static final List<String> UNSUPPORTED = List.of("cycles", "realizations");

  private StudyKeys() {}

  static void check(Node root) {
    if (!root.hasKeys()) {
      throw root.error("This is not a study file. 'welltree init DECK' writes one for a deck.");
    }
    for (String key : UNSUPPORTED) {
      if (root.get(key).isGiven()) {
        throw root.get(key).error("This is not supported by this version of welltree. Remove it.");
      }
    }
    SCHEMA.check(root);
  }
}
