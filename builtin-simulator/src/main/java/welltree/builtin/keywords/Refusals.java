package welltree.builtin.keywords;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import welltree.bridge.deck.Location;
import welltree.bridge.deck.Readers;
import welltree.engine.input.BadInputException;

/** Collects all that keeps the built-in simulator from running a deck, for one message. */
public final class Refusals implements Readers {
  public static final String REMEDY = "Set 'simulator.kind: flow' to run this deck.";

  /** How an error says that the deck may be right, so that another simulator can run it. */
  static final String NOT_MODELLED = "the built-in simulator does not model ";

  /** A keyword that recurs in every step is named with its first lines alone. */
  private static final int MOST_LINES = 3;

  private final Map<String, Set<Location>> places = new LinkedHashMap<>();
  private final Set<String> errors = new LinkedHashSet<>();
  private final Set<String> abandoned = new HashSet<>();

  /** The refusal of a deck. */
  public static final class Refused extends BadInputException {
    private final transient List<String> obstacles;

    private Refused(String message, List<String> obstacles) {
      super(message);
      this.obstacles = obstacles;
    }

    /** One line for each thing that is wrong or not modelled, without the {@link #REMEDY}. */
    public List<String> obstacles() {
      return obstacles;
    }
  }

  /** Notes a keyword, or a use of one such as "WECON with item 7 PLUG". */
  public void add(String what, Location location) {
    places.computeIfAbsent(what, first -> new LinkedHashSet<>()).add(location);
  }

  /** Notes the error of a reader that fails. One that needs its result fails with the same. */
  @Override
  public <T> Supplier<T> attempt(Set<String> keywords, Supplier<T> reader) {
    try {
      T result = reader.get();
      return () -> result;
    } catch (BadInputException error) {
      note(error);
      abandoned.addAll(keywords);
      return () -> {
        throw error;
      };
    }
  }

  public void note(BadInputException error) {
    errors.add(String.valueOf(error.getMessage()));
  }

  /** As {@link #attempt}, for a check without a result. */
  public void check(Runnable check) {
    attempt(
        Set.of(),
        () -> {
          check.run();
          return true;
        });
  }

  /** Whether a keyword's reader failed, so that what it left unread means nothing. */
  boolean isAbandoned(String keyword) {
    return abandoned.contains(keyword);
  }

  public boolean isEmpty() {
    return places.isEmpty() && errors.isEmpty();
  }

  /** What a screen can leave out, each with where it stands. */
  public List<String> list() {
    return places.entrySet().stream()
        .map(noted -> noted.getKey() + " (" + inShort(noted.getValue()) + ")")
        .toList();
  }

  /** Throws a {@link BadInputException} that lists everything noted, if there is anything. */
  public void throwIfAny() {
    if (isEmpty()) {
      return;
    }
    List<String> obstacles = Stream.concat(list().stream(), errors.stream()).toList();
    boolean wrong = errors.stream().anyMatch(error -> !error.contains(NOT_MODELLED));
    boolean unmodelled =
        !places.isEmpty() || errors.stream().anyMatch(error -> error.contains(NOT_MODELLED));
    if (!unmodelled && errors.size() == 1) {
      throw new Refused(obstacles.get(0), obstacles);
    }
    String heading =
        wrong
            ? "The built-in simulator cannot run these parts of the deck:"
            : "The built-in simulator does not model these parts of the deck:";
    List<String> lines = new ArrayList<>(List.of(heading));
    list().forEach(what -> lines.add("  " + what + (wrong ? " is not modelled" : "")));
    errors.forEach(error -> lines.add("  " + error));
    if (unmodelled) {
      lines.add(REMEDY);
    }
    throw new Refused(String.join("\n", lines), obstacles);
  }

  /** The same, unless a screen can leave out all that was noted. */
  public void throwIfFailed() {
    Refusals failures = new Refusals();
    failures.errors.addAll(errors);
    failures.throwIfAny();
  }

  private static String inShort(Set<Location> lines) {
    return lines.stream().limit(MOST_LINES).map(Location::toString).collect(joining(", "))
        + (lines.size() > MOST_LINES ? " and " + (lines.size() - MOST_LINES) + " more" : "");
  }
}
