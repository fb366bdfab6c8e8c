package welltree.files.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import welltree.engine.decision.Decision;
import welltree.engine.decision.Decisions;
import welltree.engine.decision.GroupTargets;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.economics.Economics;
import welltree.engine.field.GroupTarget;
import welltree.engine.input.Entry;
import welltree.engine.study.Study;
import welltree.files.document.DocumentNode;
import welltree.files.document.Json;
import welltree.files.document.Schema;
import welltree.files.document.Suggestion;

/**
 * Designs as JSON, in the deck's units. What a design leaves out stays as in the base case. Each
 * {@link Decision} reads and writes its own keys.
 */
public final class DesignFile {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The cost and what a well adds are allowed, so that a solution can be read. */
  private static final Schema WELL_KEYS =
      new Schema(
          Stream.concat(
                  Decisions.ALL.stream().flatMap(decision -> decision.keys().stream()),
                  Stream.of("dropped", "cost", "adds", "relies_on"))
              .toList());

  private static final Schema GROUP_KEYS = new Schema(List.of(GroupTargets.KEY));

  private DesignFile() {}

  /** Reads a design that can be simulated, though it may break the study's constraints. */
  public static Design read(Path file, LoadedStudy loaded) {
    return design(Json.read(file), loaded);
  }

  /** As {@link #read(Path, LoadedStudy)}; errors name the JSON as {@code source}. */
  public static Design read(JsonNode json, String source, LoadedStudy loaded) {
    return design(Json.read(json, source), loaded);
  }

  /** The whole of a design file. */
  public static ObjectNode of(Design design, Study study) {
    ObjectNode file = JSON.createObjectNode().set("wells", wells(design, study));
    return design.groups().isEmpty() ? file : file.set("groups", groups(design, study));
  }

  /** The value of a design's {@code groups} key. */
  public static ObjectNode groups(Design design, Study study) {
    return JSON.valueToTree(GroupTargets.writeGroups(design, study));
  }

  /** The value of a design's {@code wells} key. */
  public static ObjectNode wells(Design design, Study study) {
    Economics economics = study.economicsOf(design);
    Map<String, Map<String, Object>> wells = new LinkedHashMap<>();
    study.wells().forEach(well -> wells.put(well.name(), Map.of("dropped", true)));
    for (WellPlan plan : design.wells()) {
      Map<String, Object> values = new LinkedHashMap<>();
      Decisions.ALL.forEach(decision -> values.putAll(decision.write(plan, design, study)));
      if (plan.order() != null || study.well(plan.name()).followsPath()) {
        values.put("cost", economics.wellCost(plan.name()));
      }
      wells.put(plan.name(), values);
    }
    return JSON.valueToTree(wells);
  }

  /** As {@link #read(Path, LoadedStudy)}, from a part of a document. */
  public static Design design(DocumentNode root, LoadedStudy loaded) {
    DocumentNode wells = root.get("wells");
    if (!wells.isGiven() && !root.get("groups").isGiven()) {
      throw wells.error(
          "This is missing. A design looks like {\"wells\": {\"PROD1\": {\"i\": 16, \"j\": 43}}},"
              + " as does each item of \"solutions\" in results.json.");
    }
    Study study = loaded.study();
    Map<String, WellPlan> plans = new HashMap<>();
    study.baseCase().wells().forEach(plan -> plans.put(plan.name(), plan));
    Map<String, Entry> entries = new HashMap<>();
    for (DocumentNode key : wells.keys()) {
      WellPlan usual = usualPlan(key, study);
      DocumentNode entry = wells.get(key.text());
      WELL_KEYS.check(entry);
      if (isDropped(entry.get("dropped"), usual.name(), loaded)) {
        plans.remove(usual.name());
      } else {
        plans.putIfAbsent(usual.name(), usual);
        entries.put(usual.name(), entry);
      }
    }
    wells.require(
        study.schedule().keepsDeck() || !plans.isEmpty(),
        "a design with a well that is not dropped");
    Design design =
        new Design(
            study.wells().stream()
                .flatMap(well -> Stream.ofNullable(plans.get(well.name())))
                .toList());
    for (Decision decision : Decisions.ALL) {
      design = decision.read(design, entries, loaded);
    }
    for (Decision decision : Decisions.ALL) {
      decision.check(design, entries, study);
    }
    return withGroups(design, root.get("groups"), study);
  }

  private static Design withGroups(Design design, DocumentNode groups, Study study) {
    List<String> ids = study.groups().stream().map(GroupTarget::id).toList();
    Design read = design;
    for (DocumentNode key : groups.keys()) {
      GroupTarget group =
          study.groups().stream()
              .filter(known -> known.id().equalsIgnoreCase(key.text()))
              .findFirst()
              .orElseThrow(
                  () ->
                      key.error(
                          "The study has no such target under 'groups'. "
                              + (ids.isEmpty()
                                  ? "Add it there."
                                  : Suggestion.among(ids, key.text()))));
      DocumentNode entry = groups.get(key.text());
      GROUP_KEYS.check(entry);
      read =
          GroupTargets.readGroup(
              read, group, entry.get(GroupTargets.KEY).required("[9000, 7000]"), study);
    }
    return read;
  }

  private static WellPlan usualPlan(DocumentNode key, Study study) {
    List<WellPlan> plans = study.everyWell().wells();
    List<String> names = plans.stream().map(WellPlan::name).toList();
    return plans.stream()
        .filter(plan -> plan.name().equalsIgnoreCase(key.text()))
        .findFirst()
        .orElseThrow(
            () -> key.error("The study has no such well. " + Suggestion.among(names, key.text())));
  }

  private static boolean isDropped(DocumentNode flag, String well, LoadedStudy loaded) {
    boolean dropped = flag.flag(false);
    if (dropped && loaded.isHistoric(well)) {
      throw flag.error("A well of the history cannot be dropped. Give it a rate of 0 instead.");
    }
    return dropped;
  }
}
