package welltree.files.study;

import static java.util.Comparator.comparingDouble;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.WellToDrill;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Vector;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Schedule;
import welltree.engine.study.Study;
import welltree.engine.tree.Exploration;

/** A plan of an earlier study as a design of a later one, as far as it fits that and its deck. */
public final class CarriedPlan {
  /**
   * A well's keys that are carried over together or not at all, by what the user is told of them.
   */
  private static final List<Map.Entry<String, List<String>>> OF_OPERATIONS =
      List.of(
          Map.entry("targets", List.of("role", "converted", "controls")),
          Map.entry("zones", List.of("zones")),
          Map.entry("water-cut limit", List.of(Study.MAX_WATER_CUT)));

  /** In the widths of a column. A well's place is beside the new grid if no column is this near. */
  private static final double FURTHEST_COLUMN = 1.5;

  private static final ObjectMapper JSON = new ObjectMapper();

  /** Some of a design file. */
  private record Part(String subject, ObjectNode json) {}

  private final LoadedStudy earlier;
  private final LoadedStudy later;
  private final Design design;
  private final ObjectNode written;
  private final List<String> misfits = new ArrayList<>();
  private final ObjectNode fitted;

  /** {@code design} is one of {@code earlier}. */
  public CarriedPlan(Design design, LoadedStudy earlier, LoadedStudy later) {
    this.earlier = earlier;
    this.later = later;
    this.design = design;
    written = DesignFile.of(design, earlier.study());
    fitted = fit(parts());
  }

  /** As a design file of the later study. */
  public ObjectNode json() {
    return fitted.deepCopy();
  }

  /** A sentence for each part that was left out, with the reason. */
  public List<String> misfits() {
    return List.copyOf(misfits);
  }

  private ObjectNode fit(List<Part> parts) {
    if (refusal(joined(parts)).isEmpty()) {
      return joined(parts);
    }
    List<Part> kept = new ArrayList<>();
    for (Part part : parts) {
      kept.add(part);
      refusal(joined(kept))
          .ifPresent(
              why -> {
                kept.remove(part);
                misfits.add("Not carried over: " + part.subject() + ". " + why);
              });
    }
    return joined(kept);
  }

  private Optional<String> refusal(ObjectNode json) {
    try {
      Exploration.of(
          later.study(), DesignFile.read(json, "The earlier plan", later), later.footprint());
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private List<Part> parts() {
    List<Part> parts = new ArrayList<>(List.of(programme()));
    ObjectNode periods = JSON.createObjectNode();
    for (Well well : later.study().wells()) {
      for (WellPlan plan : planOf(well.name()).stream().toList()) {
        Well before = earlier.study().well(plan.name());
        ObjectNode keys = retimed(written.path("wells").path(plan.name()));
        if (well.movable() && before.movable()) {
          place(plan, well, keys).ifPresent(parts::add);
        }
        keepInRange(keys, before, well);
        OF_OPERATIONS.forEach(
            kind ->
                parts.add(
                    ofWell(well, "the " + kind.getKey(), keys.deepCopy().retain(kind.getValue()))));
        periods.withObjectProperty("wells").set(well.name(), keys.deepCopy().retain("open"));
      }
    }
    parts.add(new Part("which wells are open when", periods));
    for (Map.Entry<String, JsonNode> group : written.path("groups").properties()) {
      parts.add(
          new Part(
              "the targets of " + group.getKey(),
              under("groups", group.getKey(), retimed(group.getValue()))));
    }
    return parts;
  }

  /**
   * The order of the wells that are still to be drilled, and the optional ones that were left out.
   */
  private Part programme() {
    ObjectNode json = JSON.createObjectNode();
    ObjectNode wells = json.putObject("wells");
    List<WellToDrill> toDrill = later.study().drilling().wells();
    for (String name : design.drillingOrder()) {
      toDrill.stream()
          .filter(well -> well.name().equalsIgnoreCase(name))
          .forEach(well -> wells.putObject(well.name()).put("order", wells.size()));
    }
    toDrill.stream()
        .filter(well -> well.optional() && written.path("wells").path(well.name()).has("dropped"))
        .forEach(well -> wells.putObject(well.name()).put("dropped", true));
    return new Part("the order of drilling", json);
  }

  /** A vertical well keeps its place on the map, since the grid may have been built anew. */
  private Optional<Part> place(WellPlan plan, Well well, ObjectNode keys) {
    if (plan.placement() instanceof WellPath path) {
      ObjectNode points =
          keys.objectNode()
              .putPOJO("heel", inDeckUnits(path.heel()))
              .putPOJO("toe", inDeckUnits(path.toe()));
      if (!path.via().isEmpty()) {
        points.putPOJO("via", path.via().stream().map(this::inDeckUnits).toList());
      }
      return Optional.of(ofWell(well, "the path", JSON.convertValue(points, ObjectNode.class)));
    }
    Footprint grid = later.footprint();
    Vector point =
        later
            .reservoir()
            .grid()
            .mapAxes()
            .toGrid(
                earlier
                    .reservoir()
                    .grid()
                    .mapAxes()
                    .toMap(earlier.footprint().centre(plan.column())));
    ToDoubleFunction<Column> metres = column -> grid.centre(column).minus(point).length();
    Column nearest =
        grid.columns().filter(grid::hasActiveCell).min(comparingDouble(metres)).orElseThrow();
    double width =
        grid.columns()
            .filter(other -> nearest.cellsTo(other) == 1)
            .mapToDouble(other -> grid.metresBetween(nearest, other))
            .max()
            .orElse(0);
    if (metres.applyAsDouble(nearest) > FURTHEST_COLUMN * width) {
      misfits.add(
          "Not carried over: the column of "
              + well.name()
              + ". It lies beside the active cells of the new grid.");
      return Optional.empty();
    }
    return Optional.of(
        ofWell(well, "the column", keys.objectNode().put("i", nearest.i()).put("j", nearest.j())));
  }

  /**
   * Takes targets to the nearest within the well's new range, or out if they measure something
   * else.
   */
  private void keepInRange(ObjectNode keys, Well before, Well well) {
    if (!(keys.get("controls") instanceof ArrayNode controls)) {
      return;
    }
    if (well.controlRange().isFixed() || before.controlRange().isFixed()) {
      keys.remove("controls");
    } else if (well.role() != before.role()
        || well.mode() != before.mode()
        || well.controlsRate() != before.controlsRate()
        || !sameUnits()) {
      keys.remove("controls");
      misfits.add(
          "Not carried over: the targets of "
              + well.name()
              + ". They measure something else now, or in other units.");
    } else if (!keys.hasNonNull("converted") && !keys.path("role").asText().equals("injector")) {
      double unit = well.controlUnit(later.study().units());
      Range range = well.controlRange();
      for (int step = 0; step < controls.size(); step++) {
        if (controls.get(step).isNumber()) {
          controls.set(
              step,
              new Range(range.min() / unit, range.max() / unit)
                  .nearest(controls.get(step).asDouble()));
        }
      }
    }
  }

  private boolean sameUnits() {
    return earlier.study().units() == later.study().units();
  }

  /**
   * The keys of a well or a group, with each list of control steps put on the later study's steps.
   */
  private ObjectNode retimed(JsonNode keys) {
    ObjectNode copy = keys.deepCopy();
    Stream.of("controls", "open")
        .filter(copy::has)
        .forEach(key -> copy.set(key, onLaterSteps(copy.get(key))));
    if (copy.has("converted")) {
      LocalDate day = LocalDate.parse(copy.get("converted").asText());
      copy.put("converted", later.study().dateOf(later.study().stepNearest(day)).toString());
    }
    if (copy.get("zones") instanceof ArrayNode zones) {
      copy.putArray("zones").addAll(zones.valueStream().map(this::onLaterSteps).toList());
    }
    return copy;
  }

  /** Each step takes the value that held on its middle day, or else the first or the last. */
  private JsonNode onLaterSteps(JsonNode values) {
    if (!values.isArray()) {
      return values;
    }
    Schedule from = earlier.study().schedule();
    Schedule to = later.study().schedule();
    long shift =
        Duration.between(earlier.reservoir().planBegins(from), later.reservoir().planBegins(to))
            .toSeconds();
    ArrayNode steps = JSON.createArrayNode();
    for (int step = 0; step < to.controlSteps(); step++) {
      double middle = shift + to.horizon() * (step + 0.5) / to.controlSteps();
      steps.add(values.get(from.controlStepAt(Math.max(0, middle))));
    }
    return steps;
  }

  private Optional<WellPlan> planOf(String well) {
    return design.wells().stream().filter(plan -> plan.name().equalsIgnoreCase(well)).findFirst();
  }

  private List<Double> inDeckUnits(Vector point) {
    return Stream.of(point.x(), point.y(), point.z())
        .map(metres -> metres / later.study().units().length())
        .toList();
  }

  private static Part ofWell(Well well, String what, ObjectNode keys) {
    return new Part(what + " of " + well.name(), under("wells", well.name(), keys));
  }

  private static ObjectNode under(String section, String name, ObjectNode keys) {
    ObjectNode json = JSON.createObjectNode();
    json.putObject(section).set(name, keys);
    return json;
  }

  /** An entry without keys is left out, since naming an optional well would have it drilled. */
  private static ObjectNode joined(List<Part> parts) {
    ObjectNode all = JSON.createObjectNode();
    all.putObject("wells");
    for (Part part : parts) {
      part.json()
          .forEachEntry(
              (section, entries) ->
                  entries.forEachEntry(
                      (name, keys) -> {
                        if (!keys.isEmpty()) {
                          all.withObjectProperty(section)
                              .withObjectProperty(name)
                              .setAll((ObjectNode) keys);
                        }
                      }));
    }
    return all;
  }
}
