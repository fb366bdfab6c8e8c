package welltree.files.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.engine.drilling.PathRules;
import welltree.engine.drilling.Platform;
import welltree.engine.field.Well;
import welltree.engine.geometry.Vector;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;
import welltree.files.document.Suggestion;

/** Reads what {@code drilling} says about paths: the platforms, the dogleg limit and the cost. */
final class PlatformsSection {
  static final List<String> KEYS = List.of("platforms", "max-dogleg", "cost");

  private final DocumentNode section;
  private final Map<String, Platform> platforms = new LinkedHashMap<>();

  private PlatformsSection(DocumentNode section) {
    this.section = section;
    section.get("platforms").items().forEach(this::addPlatform);
  }

  static PathRules read(DocumentNode root, List<Well> wells, Reservoir reservoir) {
    DocumentNode section = root.get("drilling");
    if (wells.stream().noneMatch(Well::followsPath)) {
      for (String key : KEYS) {
        section
            .get(key)
            .forbid(
                "This holds for wells with a 'path', and no well has one. Give them paths, or remove this.");
      }
      return PathRules.NONE;
    }
    PlatformsSection reader = new PlatformsSection(section);
    for (DocumentNode entry : root.get("wells").items()) {
      List<String> names = WellNames.of(entry, reservoir);
      wells.stream()
          .filter(well -> names.contains(well.name()) && well.followsPath())
          .forEach(well -> reader.assign(well, entry.get("path").get("platform")));
    }
    return reader.rules();
  }

  /** In metres; 0 without a dogleg limit. */
  static double turnRadius(DocumentNode drilling) {
    return drilling
        .get("max-dogleg")
        .optional(limit -> 1 / Values.positive(limit, Dimension.DOGLEG))
        .orElse(0.0);
  }

  private PathRules rules() {
    return new PathRules(
        List.copyOf(platforms.values()),
        turnRadius(section),
        Values.orZero(section.get("cost"), Dimension.COST_OF_LENGTH));
  }

  private void addPlatform(DocumentNode entry) {
    String name = entry.get("name").required("MAIN").text();
    DocumentNode at = entry.get("at").required("[462638 m, 5932453 m]");
    at.require(at.items().size() == 2, "a place on the map as [x, y]");
    Vector kickOff =
        new Vector(
            at.items().get(0).quantity(Dimension.LENGTH),
            at.items().get(1).quantity(Dimension.LENGTH),
            Values.orZero(entry.get("kick-off"), Dimension.LENGTH));
    int slots = entry.get("slots").integer(0, Integer.MAX_VALUE, Integer.MAX_VALUE);
    if (platforms.put(name, new Platform(name, kickOff, slots, List.of())) != null) {
      throw entry.get("name").error("An earlier platform has this name too.");
    }
  }

  /** A well that names no platform is drilled from the only one, or from above if there is none. */
  private void assign(Well well, DocumentNode node) {
    List<String> names = List.copyOf(platforms.keySet());
    if (!node.isGiven() && names.isEmpty()) {
      return;
    }
    String name =
        !node.isGiven() && names.size() == 1
            ? names.get(0)
            : node.required(names.isEmpty() ? "MAIN" : names.get(0)).text();
    Platform platform = platforms.get(name);
    if (platform == null) {
      throw node.error(
          "drilling.platforms has no platform of this name. "
              + (names.isEmpty() ? "Add it there." : Suggestion.among(names, name)));
    }
    if (well.siting().start().path().orElseThrow().heel().z() < platform.kickOff().z()) {
      throw node.error(
          "The heel of %s lies above the kick-off of %s. Give the platform a shallower one."
              .formatted(well.name(), name));
    }
    platforms.put(
        name,
        new Platform(
            name,
            platform.kickOff(),
            platform.slots(),
            Stream.concat(platform.wells().stream(), Stream.of(well.name())).toList()));
  }
}
