package welltree.files.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.DrillingJob;
import welltree.engine.economics.Economics;
import welltree.engine.field.Well;
import welltree.engine.study.Study;
import welltree.files.document.DocumentNode;
import welltree.files.document.Json;
import welltree.files.document.Schema;
import welltree.files.document.Suggestion;
import welltree.files.text.Formats;

/** Designs as JSON, in the deck's units. What a design leaves out stays as in the base case. */
public final class DesignFile {
  /** The last three follow from the others. They are allowed, so that a solution can be read. */
  private static final Schema WELL_KEYS =
      new Schema(
          List.of(
              "i", "j", "heel", "toe", "controls", "dropped", "order", "opens", "length", "cost"));

  private final LoadedStudy loaded;
  private final Study study;

  private DesignFile(LoadedStudy loaded) {
    this.loaded = loaded;
    this.study = loaded.study();
  }

  /** Reads a design that can be simulated, though it may break the study's constraints. */
  public static Design read(Path file, LoadedStudy loaded) {
    return new DesignFile(loaded).design(Json.read(file));
  }

  /** As {@link #read(Path, LoadedStudy)}; errors name the JSON as {@code source}. */
  public static Design read(JsonNode json, String source, LoadedStudy loaded) {
    return new DesignFile(loaded).design(Json.read(json, source));
  }

  /**
   * The value of a design's {@code wells} key. A well with nothing to control has no controls, and
   * a control is null where it follows values of the deck that no one number stands for.
   */
  public static ObjectNode wells(Design design, Study study) {
    ObjectNode wells = JsonNodeFactory.instance.objectNode();
    for (Well well : study.wells()) {
      ObjectNode json = wells.putObject(well.name());
      design
          .well(well.name())
          .ifPresentOrElse(plan -> write(plan, well, study, json), () -> json.put("dropped", true));
    }
    Drilling drilling = study.drilling();
    Economics economics = study.economicsOf(design);
    List<String> order = design.drillingOrder();
    for (DrillingJob job : drilling.schedule(order)) {
      wells
          .withObjectProperty(job.well())
          .put("order", order.indexOf(job.well()) + 1)
          .put("opens", drilling.dateAt(job.end()).toString())
          .put("cost", economics.wellCost(job.well()));
    }
    study
        .trajectories(design)
        .forEach(
            (well, trajectory) ->
                wells
                    .withObjectProperty(well)
                    .put(
                        "length",
                        Values.written(trajectory.measuredDepth(), study.units().length()))
                    .put("cost", economics.wellCost(well)));
    return wells;
  }

  private static void write(WellPlan plan, Well well, Study study, ObjectNode json) {
    DesignPlace.write(plan, study.units().length(), json);
    boolean asFixed =
        well.controlRange().isFixed()
            && plan.controls().stream().allMatch(value -> value == well.fullyOpen());
    if (well.hasControl() && !asFixed) {
      ArrayNode controls = json.putArray("controls");
      for (int step = 0; step < plan.controls().size(); step++) {
        controls.add(
            plan.hasNumber(step, well)
                ? Double.valueOf(
                    Values.written(plan.setting(step, well), well.controlUnit(study.units())))
                : null);
      }
    }
  }

  private Design design(DocumentNode root) {
    DocumentNode wells = root.get("wells");
    if (!wells.isGiven()) {
      throw wells.error(
          "This is missing. A design looks like {\"wells\": {\"PROD1\": {\"i\": 16, \"j\": 43}}},"
              + " as does each item of \"solutions\" in results.json.");
    }
    Design base = study.baseCase();
    Map<String, WellPlan> plans = new HashMap<>();
    base.wells().forEach(plan -> plans.put(plan.name(), plan));
    Map<String, DocumentNode> turns = new HashMap<>();
    for (DocumentNode key : wells.keys()) {
      WellPlan usual = usualPlan(key);
      DocumentNode entry = wells.get(key.text());
      WELL_KEYS.check(entry);
      if (isDropped(entry, usual)) {
        plans.remove(usual.name());
      } else {
        plans.put(usual.name(), plan(entry, plans.getOrDefault(usual.name(), usual)));
        turns.put(usual.name(), entry.get("order"));
      }
    }
    Design design =
        new Design(
                study.wells().stream()
                    .flatMap(well -> Stream.ofNullable(plans.get(well.name())))
                    .toList())
            .numbered(DesignOrder.read(turns, plans.keySet(), study));
    wells.require(
        study.schedule().keepsDeck() || !design.wells().isEmpty(),
        "a design with a well that is not dropped");
    return design;
  }

  private WellPlan usualPlan(DocumentNode key) {
    List<WellPlan> plans = study.everyWell().wells();
    List<String> names = plans.stream().map(WellPlan::name).toList();
    return plans.stream()
        .filter(plan -> plan.name().equalsIgnoreCase(key.text()))
        .findFirst()
        .orElseThrow(
            () -> key.error("The study has no such well. " + Suggestion.among(names, key.text())));
  }

  private boolean isDropped(DocumentNode entry, WellPlan base) {
    DocumentNode flag = entry.get("dropped");
    boolean dropped = flag.optional(DocumentNode::flag).orElse(false);
    if (dropped && loaded.isHistoric(base.name())) {
      throw flag.error("A well of the history cannot be dropped. Give it a rate of 0 instead.");
    }
    return dropped;
  }

  private WellPlan plan(DocumentNode entry, WellPlan base) {
    Well well = study.well(base.name());
    return DesignPlace.read(entry, base, loaded)
        .withControls(
            entry.get("controls").optional(node -> controls(node, well)).orElse(base.controls()));
  }

  private List<Double> controls(DocumentNode node, Well well) {
    if (!well.hasControl()) {
      throw node.error(
          "The study leaves the controls of "
              + well.name()
              + " to the deck. Give it a range for its 'rate' or 'bhp' there.");
    }
    int steps = study.schedule().controlSteps();
    if (!node.isList()) {
      return Collections.nCopies(steps, control(node, well));
    }
    node.require(
        node.items().size() == steps,
        "one value for each of " + Formats.count(steps, "control step"));
    return node.items().stream().map(item -> control(item, well)).toList();
  }

  private double control(DocumentNode node, Well well) {
    if (!node.isGiven() && !well.deckSettings().isEmpty()) {
      return WellPlan.AS_IN_DECK;
    }
    double value = node.number();
    if (well.controlsRate()) {
      node.require(value >= 0, "a rate of zero or more");
    } else {
      node.require(value > 0, "a bottom-hole pressure above zero, since this well is run on bhp");
    }
    // A bound that the study gives in other units than the deck's comes back exactly.
    double unit = well.controlUnit(study.units());
    return DoubleStream.of(well.controlRange().min(), well.controlRange().max())
        .filter(bound -> Values.written(bound, unit) == value)
        .findFirst()
        .orElse(value * unit);
  }
}
