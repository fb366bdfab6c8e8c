package welltree.files.study;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.WellMatcher;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;
import welltree.files.document.DocumentNode;
import welltree.files.document.Yaml;

/**
 * The wells that a study file still places or drills, although its deck has gained them since an
 * earlier study.
 *
 * @param overrides of the study file, which take these wells as the deck has them
 */
public record DrilledSince(List<String> wells, List<String> overrides) {
  /** The keys of a well that say where, when and at what cost it is to be drilled. */
  private static final List<String> OF_DRILLING =
      List.of(
          "at",
          "layers",
          "path",
          "diameter",
          "movable",
          "within",
          "group",
          "drill",
          "optional",
          "after",
          "drilling-time",
          "cost");

  private static final ObjectMapper JSON = new ObjectMapper();

  public DrilledSince {
    wells = List.copyOf(wells);
    overrides = List.copyOf(overrides);
  }

  /** Reads the study file under its {@code overrides}, and its deck. */
  public static DrilledSince of(
      LoadedStudy earlier, Path file, List<String> overrides, Defaults defaults) {
    DocumentNode root = Yaml.read(file, overrides);
    StudyKeys.check(root);
    Reservoir deck =
        RealizationsSection.decks(root, file.resolveSibling(""), later -> {}).get(0).read();
    Schedule schedule = ScheduleSection.read(root.get("schedule"), deck.schedule(), defaults);
    Set<String> drilled =
        earlier.study().wells().stream()
            .map(Well::name)
            .filter(well -> !earlier.isHistoric(well))
            .filter(
                well -> deck.isDrilled(well, schedule) || earlier.reservoir().well(well).isEmpty())
            .flatMap(well -> deck.well(well).stream())
            .map(DeckWell::name)
            .collect(toSet());
    return new Edit(root, deck, drilled).made();
  }

  private static final class Edit {
    private final DocumentNode root;
    private final Reservoir deck;
    private final Set<String> drilled;
    private final List<String> named = new ArrayList<>();
    private final List<String> overrides = new ArrayList<>();
    private final List<String> leftToDrill = new ArrayList<>();
    private boolean pathsAreLeft;
    private int entries;

    Edit(DocumentNode root, Reservoir deck, Set<String> drilled) {
      this.root = root;
      this.deck = deck;
      this.drilled = drilled;
      entries = root.get("wells").items().size();
    }

    DrilledSince made() {
      root.get("wells").items().forEach(this::takeAsDrilled);
      if (!named.isEmpty()) {
        root.get("wells").items().forEach(entry -> keepThoseLeft(entry.get("after")));
        trimDrilling(root.get("drilling"));
      }
      return new DrilledSince(named, overrides);
    }

    /** Wells that share an entry with others which are still to be drilled get one of their own. */
    private void takeAsDrilled(DocumentNode entry) {
      List<String> names = WellNames.of(entry, deck);
      List<String> done = names.stream().filter(drilled::contains).toList();
      List<String> left = names.stream().filter(name -> !drilled.contains(name)).toList();
      if (entry.get("drill").flag(false)) {
        leftToDrill.addAll(left);
      }
      pathsAreLeft |= entry.get("path").isGiven() && !left.isEmpty();
      if (done.isEmpty()) {
        return;
      }
      named.addAll(done);
      String path = entry.path();
      if (!left.isEmpty()) {
        set(path + ".name", left);
        path = root.get("wells").path() + "." + entries++;

        set(path, ((ObjectNode) entry.toJson()).putPOJO("name", done));
      }
      for (String key : OF_DRILLING) {
        if (entry.get(key).isGiven()) {
          set(path + "." + key, null);
        }
      }
      set(path + ".movable", false);
      set(path + ".cost", 0);
    }

    private void trimDrilling(DocumentNode section) {
      if (leftToDrill.isEmpty() && section.isGiven()) {
        set(
            section.path(),
            pathsAreLeft ? ((ObjectNode) section.toJson()).retain(PlatformsSection.KEYS) : null);
        return;
      }
      PlatformsSection.KEYS.stream()
          .map(section::get)
          .filter(key -> key.isGiven() && !pathsAreLeft)
          .forEach(key -> set(key.path(), null));
      List<DocumentNode> rigs =
          section.get("rigs").items().stream().filter(DocumentNode::hasKeys).toList();
      // From the last, since a rig that has no well left is removed.
      for (int index = rigs.size() - 1; index >= 0; index--) {
        if (keepThoseLeft(rigs.get(index).get("wells"))) {
          set(rigs.get(index).path(), null);
        }
      }
    }

    /**
     * Takes the drilled wells off a list of names and patterns. Returns whether that empties it.
     */
    private boolean keepThoseLeft(DocumentNode list) {
      List<String> kept =
          list.items().stream()
              .map(DocumentNode::text)
              .filter(item -> matches(item, leftToDrill) || !matches(item, named))
              .toList();
      boolean shrinks = kept.size() < list.items().size();
      if (shrinks) {
        set(list.path(), kept.isEmpty() ? null : kept);
      }
      return shrinks && kept.isEmpty();
    }

    private static boolean matches(String pattern, List<String> wells) {
      return wells.stream()
          .anyMatch(
              well ->
                  WellMatcher.matches(
                      pattern.toUpperCase(Locale.ROOT), well.toUpperCase(Locale.ROOT)));
    }

    private void set(String path, @Nullable Object value) {
      overrides.add(path + "=" + JSON.<JsonNode>valueToTree(value));
    }
  }
}
