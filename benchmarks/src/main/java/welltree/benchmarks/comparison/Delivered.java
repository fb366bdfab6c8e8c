package welltree.benchmarks.comparison;

import static java.util.Comparator.comparingDouble;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.select.Throughput;
import welltree.engine.simulation.Production;
import welltree.files.study.DesignFile;
import welltree.files.study.LoadedStudy;

/** What a study has delivered, as the results.json of any release has it. */
public record Delivered(JsonNode results) {

  public static Delivered in(Path study) throws IOException {
    return new Delivered(new ObjectMapper().readTree(study.resolve("results.json").toFile()));
  }

  public JsonNode best() {
    String id = results.path("best").asText();
    return plans().filter(plan -> plan.path("id").asText().equals(id)).findFirst().orElseThrow();
  }

  /**
   * The best plan on each layout of the first level, the best first. A fallback counts for its
   * parent's.
   */
  public List<JsonNode> layouts() {
    Set<String> seen = new HashSet<>();
    return plans()
        .sorted(comparingDouble(Delivered::npv).reversed())
        .filter(plan -> seen.add(plan.path("id").asText().replaceFirst("[CF].*", "")))
        .toList();
  }

  public double bestNpvOf(String request) {
    return plans()
        .filter(plan -> plan.path("request").asText().equals(request))
        .mapToDouble(Delivered::npv)
        .max()
        .orElseThrow();
  }

  /** How many plans of controls have a better sibling whose wells flow alike, within a share. */
  public long nearCopies(double share) {
    List<JsonNode> controls =
        plans().filter(plan -> plan.path("level").asText().equals("controls")).toList();
    return controls.stream()
        .filter(
            plan ->
                controls.stream()
                    .anyMatch(
                        other ->
                            other.path("branch").equals(plan.path("branch"))
                                && npv(other) > npv(plan)
                                && !throughput(other).differsFrom(throughput(plan), share)))
        .count();
  }

  public long simulations() {
    return results.requiredAt("/simulations/run").asLong();
  }

  /** By the simulator of the search. */
  public static double npv(JsonNode plan) {
    return plan.required("npv").asDouble();
  }

  public static Design design(JsonNode plan, LoadedStudy study) {
    return DesignFile.read(
        JsonNodeFactory.instance.objectNode().set("wells", plan.required("wells")),
        plan.path("id").asText(),
        study);
  }

  private Stream<JsonNode> plans() {
    return results.required("solutions").valueStream();
  }

  private static Throughput throughput(JsonNode plan) {
    return new Throughput(
        plan.requiredAt("/volumes/wells")
            .valueStream()
            .map(
                well ->
                    new Production.WellTotals(
                        well.path("oil").asDouble(),
                        well.path("water").asDouble(),
                        well.path("gas").asDouble(),
                        well.path("injected").asDouble(),
                        well.path("gas_injected").asDouble()))
            .toList());
  }
}
