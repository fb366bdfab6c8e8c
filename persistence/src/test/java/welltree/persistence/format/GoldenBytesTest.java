package welltree.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    JsonNode stored = CBOR.readTree(sample.toFile());

    JsonNode again =
        CBOR.readTree(StoredForm.write(StoredForm.read(type, Files.readAllBytes(sample))));

    if (type.format() == StoredForm.VERSION) {
      assertThat(again).isEqualTo(stored);
    } else {
      assertHoldsAllOf(stored, again, type.name());
    }
  }

  private static void assertHoldsAllOf(JsonNode then, JsonNode now, String path) {
    if (then.isObject()) {
      then.forEachEntry((key, value) -> assertHoldsAllOf(value, now.path(key), path + "/" + key));
    } else if (then.isArray()) {
      IntStream.range(0, then.size())
          .forEach(index -> assertHoldsAllOf(then.get(index), now.path(index), path + "/" + index));
    } else {
      assertThat(now).as(path).isEqualTo(then);
    }
  }
}
