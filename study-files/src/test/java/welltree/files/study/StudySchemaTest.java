package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.path.PathType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;

/** Checks study files against the schema, with a validator and a YAML parser that are not ours. */
class StudySchemaTest {
  private static List<?> faultsIn(String yaml) throws IOException {
    Object study =
        new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
    return SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_7,
            registry ->
                registry.schemaRegistryConfig(
                    SchemaRegistryConfig.builder().pathType(PathType.LEGACY).build()))
        .getSchema(StudySchema.json().toString())
        .validate(new ObjectMapper().writeValueAsString(study), InputFormat.JSON);
  }

  @Test
  void everyStudyOfTheProjectPassesAndSoDoesEveryKey() throws IOException {
    List<String> studies =
        new ArrayList<>(
            List.of(
                StudyFileTest.EVERY_KEY.formatted("A.DATA"),
                OperationsKeysTest.STUDY.replace("%s", "A.DATA").replace("%%", "%"),
                DrillingSectionTest.STUDY.replace("%s", "A.DATA").replace("%%", "%"),
                PlatformsSectionTest.STUDY.replace("%s", "A.DATA").replace("%%", "%")));
    for (String folder : List.of("conf/examples", "tests/reference")) {
      try (Stream<Path> files = Files.list(Prerequisites.projectRoot().resolve(folder))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
          studies.add(Files.readString(file));
        }
      }
    }

    assertThat(studies).hasSizeGreaterThan(15);
    for (String study : studies) {
      assertThat(faultsIn(study)).as(study).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          control-steps: 4     | control-step: 4      | control-step
          kind: builtin        | kind: bultin         | $.simulator.kind
          bhp: 280 bar         | bhp: 280             | $.wells[0].bhp
          iterations: 60       | iterations: many     | $.levels[0].iterations
          discount-rate: 10%   | discount-rate: 10 pc | $.economics.discount-rate
          [0 m3/day,           | [0, 1 m3/day,        | $.wells[0].rate
          oil-price:           | gas-price:           | oil-price
          """)
  void aSlipIsFoundWhereItStands(String right, String wrong, String place) throws IOException {
    String example = Files.readString(Channels.STUDY);

    assertThat(example).contains(right);
    assertThat(faultsIn(example.replace(right, wrong)).toString()).contains(place);
  }

  @Test
  void everyKeyHasTheManualsWordsWithoutItsMarkup() throws IOException {
    JsonNode schema = new ObjectMapper().readTree(StudySchema.json());

    assertThat(schema.at("/properties/seed/description").asText())
        .isEqualTo("The same file and seed give the same result. Default: 1.");
    assertThat(Set.copyOf(schema.findValuesAsText("description")))
        .hasSize(StudyKeys.ALL.size())
        .noneMatch(text -> text.contains("`") || text.contains("]("));
  }
}
