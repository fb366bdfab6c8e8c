package welltree.engine.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.decision.Decisions;
import welltree.engine.decision.SearchSpace;
import welltree.engine.design.Design;
import welltree.engine.digest.Digest;
import welltree.engine.field.Footprint;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Limit;
import welltree.engine.select.SpanningSample;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;

/** Chooses the realizations of a study's search, by how they respond to a few different designs. */
public record RealizationChoice(Exploration exploration) {
  private static final int PROBES = 3;

  /** A design, with its production on every realization. */
  public record Response(Design design, List<Production> productions) {}

  /** How many designs it runs on every realization, besides the base case. */
  public static int mostProbes(Ensemble ensemble) {
    return ensemble.awaitsChoice() ? PROBES : 0;
  }

  /** The designs to run besides the base case, spread over what the first level may try. */
  public List<Design> probes(Footprint footprint) {
    SearchSpace space =
        Decisions.space(study().levels().get(0), study(), exploration.start(), footprint);
    return space.wells() == 0
        ? List.of()
        : space.otherStarts(PROBES, random("probes")).stream()
            .map(space::decode)
            .distinct()
            .toList();
  }

  /**
   * Clusters the realizations by the base case's worth and by each probe's gain over it. Those on
   * which a design comes nearest to breaking a limit are taken first, up to half of the places,
   * since a plan has to keep it there too.
   */
  public List<Integer> among(Response base, List<Response> probes) {
    List<Double> ofBase = objectives(base);
    List<List<Double>> measures = new ArrayList<>(List.of(ofBase));
    for (Response probe : probes) {
      List<Double> own = objectives(probe);
      measures.add(indices().map(index -> own.get(index) - ofBase.get(index)).toList());
    }
    List<Response> all = Stream.concat(Stream.of(base), probes.stream()).toList();
    List<Integer> tightest =
        study().aims().limits().stream()
            .flatMap(limit -> all.stream().map(response -> tightest(limit, response)))
            .distinct()
            .limit((study().ensemble().size() + 1) / 2)
            .toList();
    return SpanningSample.of(measures, tightest, study().ensemble().size(), random("realizations"));
  }

  private List<Double> objectives(Response response) {
    return response.productions().stream()
        .map(one -> study().performance(response.design(), one).objective())
        .toList();
  }

  private int tightest(Limit limit, Response response) {
    List<Double> margins =
        study().cashBooks(response.design(), response.productions()).stream()
            .map(book -> limit.read(limit.of().of(book.npv(), book.untilTheStop())).margin())
            .toList();
    return margins.indexOf(Collections.min(margins));
  }

  private Stream<Integer> indices() {
    return IntStream.range(0, study().ensemble().total()).boxed();
  }

  private RandomGenerator random(String purpose) {
    return new Digest().add(study().seed()).add(purpose).toRandom();
  }

  private Study study() {
    return exploration.study();
  }
}
