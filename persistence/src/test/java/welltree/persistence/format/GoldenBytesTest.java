package welltree.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static welltree.testsupport.Released.assertHoldsAllOf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Values as each format stored them. A failure here means that a stored record has changed: add an
 * {@link Upcast}, and leave the files as they are.
 */
class GoldenBytesTest {
  private static final CBORMapper CBOR = new CBORMapper();

  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/golden"))) {
      // The migration discards these snapshots, and the study's state is rebuilt from its events.
      return files
          .filter(file -> file.toString().endsWith(".cbor"))
          .filter(file -> !typeOf(file).equals(new StoredType("study-state", 1)))
          .sorted()
          .toList();
    }
  }

  /** Of a file such as format-1/values/study-created.1.cbor. */
  private static StoredType typeOf(Path sample) {
    return new StoredType(
        sample.getFileName().toString().replaceAll("\\..*", ""),
        Integer.parseInt(sample.getParent().getParent().toString().replaceAll(".*-", "")));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aStoredValueIsReadWhole(Path sample) throws IOException {
    StoredType type = typeOf(sample);
    JsonNode stored = treeOf(Files.readAllBytes(sample));

    JsonNode again = treeOf(StoredForm.write(StoredForm.read(type, Files.readAllBytes(sample))));

    if (type.format() == StoredForm.VERSION) {
      assertThat(again).isEqualTo(stored);
    } else {
      addFormat2Names(again);
      assertHoldsAllOf(stored, again, type.name());
    }
  }

  /** Repeats what has been regrouped since format 2 under the names that it had there. */
  private static void addFormat2Names(JsonNode tree) {
    tree.forEach(GoldenBytesTest::addFormat2Names);
    if (!(tree instanceof ObjectNode record)) {
      return;
    }
    if (record.has("placement")) {
      record.set("column", heel(record.get("placement")));
      record.set("path", path(record.get("placement")));
    } else if (record.get("siting") instanceof ObjectNode siting) {
      record.setAll(siting);
      record.set("column", heel(siting.get("start")));
      record.set("deckColumn", siting.at("/inDeck/0").get("column"));
      record.putNull("path");
      if (path(siting.get("start")) != null) {
        ObjectNode path = record.putObject("path").setAll(siting);
        path.set("length", siting.get("lengths"));
        path.set("inDeck", siting.get("inDeck").get(0));
      }
    } else if (record.has("prices")) {
      JsonNode free = CBOR.valueToTree(Map.of("initial", 0.0, "changes", List.of()));
      Map.of(
              "oilPrice",
              "OIL",
              "gasPrice",
              "GAS",
              "waterProductionCost",
              "WATER_PRODUCTION",
              "waterInjectionCost",
              "WATER_INJECTION",
              "gasInjectionCost",
              "GAS_INJECTION",
              "producerCost",
              "RUNNING_COST")
          .forEach(
              (name, item) -> record.set(name, record.get("prices").optional(item).orElse(free)));
    } else if (record.has("verifyBudget")) {
      record.put("screened", !record.get("screen").asText().equals("NONE"));
    } else if (record.has("pins")) {
      JsonNode places = record.get("pins");
      ObjectNode columns = record.putObject("pins");
      ObjectNode paths = record.putObject("paths");
      places.forEachEntry(
          (well, place) -> {
            columns.set(well, heel(place));
            paths.set(well, path(place));
          });
    }
  }

  private static JsonNode heel(JsonNode placement) {
    return placement.has("column") ? placement.get("column") : placement.at("/columns/0");
  }

  private static JsonNode path(JsonNode placement) {
    return placement.has("heel") ? placement : null;
  }

  /** With each packed profile as its rows. */
  private static JsonNode treeOf(byte[] stored) throws IOException {
    JsonNode tree = CBOR.readTree(StoredForm.cborOf(stored));
    for (JsonNode parent : tree.findParents("steps")) {
      if (parent.get("steps").isBinary()) {
        ((ObjectNode) parent).set("steps", NumberTable.unpack(parent.get("steps").binaryValue()));
      }
    }
    return tree;
  }

  /** A record without a sample could change, and no test would notice. */
  @Test
  void everyStoredRecordHasASampleInTheCurrentFormat() throws Exception {
    Set<Class<?>> stored = new HashSet<>();
    StoredForm.classes().forEach(type -> addRecordsIn(type, stored));
    Set<Class<?>> sampled = new HashSet<>();

    for (Path sample : samples()) {
      if (typeOf(sample).format() == StoredForm.VERSION) {
        addRecordsOf(StoredForm.read(typeOf(sample), Files.readAllBytes(sample)), sampled);
      }
    }

    assertThat(sampled).containsAll(stored);
  }

  @Test
  void everyStoredConstantKeepsItsName() throws IOException {
    Set<Class<?>> stored = new HashSet<>();
    StoredForm.classes().forEach(type -> addRecordsIn(type, stored));

    List<String> constants =
        stored.stream()
            .flatMap(type -> Stream.of(type.getRecordComponents()))
            .filter(component -> component.getType().isEnum())
            .flatMap(
                component ->
                    Stream.of(component.getType().getEnumConstants())
                        .map(constant -> component.getName() + ": " + ((Enum<?>) constant).name()))
            .toList();

    assertThat(constants)
        .containsAll(Files.readAllLines(Path.of("src/test/golden/stored-constants.txt")));
  }

  private static void addRecordsIn(Type type, Set<Class<?>> found) {
    if (type instanceof ParameterizedType generic) {
      Stream.of(generic.getActualTypeArguments()).forEach(element -> addRecordsIn(element, found));
    } else if (type instanceof Class<?> plain && plain.isInterface() && plain.isSealed()) {
      Stream.of(plain.getPermittedSubclasses()).forEach(subtype -> addRecordsIn(subtype, found));
    } else if (type instanceof Class<?> plain && plain.isRecord() && found.add(plain)) {
      Stream.of(plain.getRecordComponents())
          .forEach(part -> addRecordsIn(part.getGenericType(), found));
    }
  }

  private static void addRecordsOf(Object value, Set<Class<?>> found)
      throws ReflectiveOperationException {
    if (value instanceof Map<?, ?> map) {
      addRecordsOf(map.values(), found);
    } else if (value instanceof Collection<?> items) {
      for (Object item : items) {
        addRecordsOf(item, found);
      }
    } else if (value instanceof Record) {
      found.add(value.getClass());
      for (RecordComponent part : value.getClass().getRecordComponents()) {
        Method accessor = part.getAccessor();
        accessor.setAccessible(true);
        addRecordsOf(accessor.invoke(value), found);
      }
    }
  }
}
