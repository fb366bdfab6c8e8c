package welltree.bridge.grid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Names;
import welltree.bridge.deck.Section;

/** The arrays with a value in each cell, after every operator of the deck, in the deck's units. */
public final class CellProperties {
  private static final Set<String> STRUCTURE =
      Names.of(
          "BOX ENDBOX SPECGRID COORD ZCORN DXV DYV DZV DEPTHZ GDFILE IMPORT GRIDUNIT MINPV MINPORV"
              + " MULTREGP");

  /** A change that is not reflected here, such as ADD on DEPTH. */
  public record Unapplied(Keyword keyword, String array) {}

  private final int cells;
  private final Map<String, double[]> arrays = new HashMap<>();
  private final Map<String, Keyword> origins = new LinkedHashMap<>();
  private final List<Unapplied> unapplied = new ArrayList<>();

  /** Changes that had no value to start from in these cells, which may prove inactive. */
  private final Map<Unapplied, BitSet> undefined = new LinkedHashMap<>();

  private final Map<String, List<Consumer<double[]>>> transmissibilityEdits = new HashMap<>();

  /** The multipliers as the GRID section left them, while the EDIT section sets its own. */
  private final Map<String, double[]> gridMultipliers = new HashMap<>();

  private final List<String> multipliersOfEditSection = new ArrayList<>();

  CellProperties(int cells) {
    this.cells = cells;
  }

  /** Whether a keyword's effect shows in the {@link Grid}, or else among the {@link #unapplied}. */
  public static boolean handles(Keyword keyword) {
    String name = keyword.name();
    return keyword.section() != Section.RUNSPEC
        && keyword.describesReservoir()
        && (ArrayKinds.isKept(name)
            || ArrayKinds.isTransmissibility(name)
            || Operators.isOperator(name)
            || STRUCTURE.contains(name));
  }

  /** The names of the keywords that it {@link #handles}, but for the scratch arrays of OPERATE. */
  public static Set<String> keywords() {
    return Stream.of(ArrayKinds.names(), Operators.names(), STRUCTURE)
        .flatMap(Set::stream)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The region array that an item of M, F or O stands for. */
  public static String regionArray(DeckRecord record, int item, String byDefault) {
    return switch (record.word(item, byDefault)) {
      case "M" -> "MULTNUM";
      case "F" -> "FLUXNUM";
      case "O" -> "OPERNUM";
      default -> throw record.invalid(item, "M, F or O");
    };
  }

  /** A copy of an array that the deck sets, with NaN where a cell has no value and no default. */
  public Optional<double[]> values(String name) {
    return find(name).map(double[]::clone);
  }

  /** Every array that the deck sets, with the first keyword that does. */
  public Map<String, Keyword> names() {
    return Collections.unmodifiableMap(origins);
  }

  public List<Unapplied> unapplied() {
    return List.copyOf(unapplied);
  }

  /**
   * Those that the EDIT section sets on top of something else: MULTPV, or any that GRID has too.
   */
  public List<String> multipliersOfEditSection() {
    return List.copyOf(multipliersOfEditSection);
  }

  /** Whether the deck changes TRANX, TRANY or TRANZ. */
  public boolean editsTransmissibilities(String name) {
    return transmissibilityEdits.containsKey(name);
  }

  /** Applies the deck's changes to TRANX, TRANY or TRANZ, given for each cell in its units. */
  public void editTransmissibilities(String name, double[] computed) {
    transmissibilityEdits.getOrDefault(name, List.of()).forEach(edit -> edit.accept(computed));
  }

  void addTransmissibilityEdit(String name, Consumer<double[]> edit) {
    transmissibilityEdits.computeIfAbsent(name, first -> new ArrayList<>()).add(edit);
  }

  /** In the EDIT section, every multiplier starts from 1 again. */
  void beginEditSection() {
    for (String name : List.copyOf(arrays.keySet())) {
      if (ArrayKinds.isMultiplier(name)) {
        gridMultipliers.put(name, requireNonNull(arrays.remove(name)));
      }
    }
  }

  /** Multiplies the EDIT section's multipliers by those of GRID. */
  void endEditSection() {
    arrays.keySet().stream()
        .filter(name -> name.equals("MULTPV") || gridMultipliers.containsKey(name))
        .sorted()
        .forEach(multipliersOfEditSection::add);
    gridMultipliers.forEach(
        (name, earlier) -> {
          IntToDoubleFunction later = reader(name);
          Arrays.setAll(earlier, cell -> earlier[cell] * later.applyAsDouble(cell));
          arrays.put(name, earlier);
        });
    gridMultipliers.clear();
  }

  Optional<double[]> find(String name) {
    return Optional.ofNullable(arrays.get(name));
  }

  /** Each cell's value, or its default. */
  public IntToDoubleFunction reader(String name) {
    double[] values = arrays.get(name);
    double byDefault = ArrayKinds.defaultOf(name);
    return values == null ? cell -> byDefault : cell -> values[cell];
  }

  /** The array itself, for {@code keyword} to change. */
  double[] edit(String name, Keyword keyword) {
    if (ArrayKinds.shapesPores(name) && keyword.section() != Section.GRID) {
      unapplied.add(new Unapplied(keyword, name + " after the GRID section"));
    }
    origins.putIfAbsent(name, keyword);
    return arrays.computeIfAbsent(
        name,
        absent -> {
          double[] values = new double[cells];
          Arrays.fill(values, ArrayKinds.defaultOf(name));
          return values;
        });
  }

  void leaveUnapplied(Keyword keyword, String array) {
    if (ArrayKinds.decidesActivity(array)) {
      throw keyword.error(
          ("the active cells depend on %s, and this change to it cannot be followed. Set the"
                  + " arrays that it reads first, or give %s cell by cell.")
              .formatted(array, array));
    }

    unapplied.add(new Unapplied(keyword, array));
  }

  void noteUndefined(Keyword keyword, String array, BitSet where) {
    undefined.computeIfAbsent(new Unapplied(keyword, array), first -> new BitSet()).or(where);
  }

  void leaveUndefinedIn(BitSet active) {
    undefined.forEach(
        (change, where) -> {
          if (where.intersects(active)) {
            unapplied.add(change);
          }
        });
    undefined.clear();
  }
}
