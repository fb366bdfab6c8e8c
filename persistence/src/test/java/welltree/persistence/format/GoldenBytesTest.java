package welltree.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Values as the release stored them. */
class GoldenBytesTest {
  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/golden/format-1/values"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aStoredValueIsWrittenAsItWasRead(Path sample) throws IOException {
    String name = sample.getFileName().toString().replaceAll("\\..*", "");
    JsonNode stored = new CBORMapper().readTree(sample.toFile());

    byte[] again = StoredForm.write(StoredForm.read(name, Files.readAllBytes(sample)));

    assertThat(new CBORMapper().readTree(again)).isEqualTo(stored);
  }
}
