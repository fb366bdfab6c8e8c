package welltree.engine.risk;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The versions of the reservoir on which each plan is simulated.
 *
 * @param names of the realizations; none for a study of its deck alone
 * @param search the part of them that the search uses; null for all
 */
public record Ensemble(List<String> names, Objective objective, @Nullable Part search) {
  public static final Ensemble NONE = new Ensemble(List.of(), Objective.MEAN);

  /**
   * Some of the realizations.
   *
   * @param indices ascending; none until the study has chosen them
   */
  public record Part(int size, List<Integer> indices) {
    public Part {
      indices = indices.stream().sorted().toList();
    }
  }

  public Ensemble {
    names = List.copyOf(names);
  }

  /** Whose search uses every realization. */
  public Ensemble(List<String> names, Objective objective) {
    this(names, objective, null);
  }

  /** How many simulations it takes the search to value a design. */
  public int size() {
    return search == null ? total() : search.size();
  }

  /** How many simulations it takes to value a plan on every realization. */
  public int total() {
    return Math.max(1, names.size());
  }

  public boolean hasUnseen() {
    return search != null;
  }

  /** Whether the study has yet to choose the realizations of its search. */
  public boolean awaitsChoice() {
    return search != null && search.indices().isEmpty();
  }

  /** Whether it is settled that the search never runs this realization. */
  public boolean isUnseen(int index) {
    return search != null && !awaitsChoice() && !search.indices().contains(index);
  }

  /** The indices of the realizations of the search; none while it {@link #awaitsChoice}. */
  public List<Integer> searched() {
    return search == null ? IntStream.range(0, total()).boxed().toList() : search.indices();
  }

  /** The realizations of the search, as an ensemble by themselves. */
  public Ensemble ofTheSearch() {
    return search == null
        ? this
        : new Ensemble(searched().stream().map(names::get).toList(), objective);
  }

  /** With these as the realizations of its search, if it {@link #awaitsChoice}. */
  public Ensemble choosing(List<Integer> indices) {
    return awaitsChoice() ? new Ensemble(names, objective, new Part(size(), indices)) : this;
  }

  /** Takes one NPV for each realization, so that a part of them can never pass for the whole. */
  public Valuation value(List<Double> npvs) {
    if (npvs.size() != total()) {
      throw new IllegalArgumentException("Expected " + total() + " NPVs, not " + npvs.size());
    }
    return new Valuation(objective.of(npvs), npvs);
  }
}
