package welltree.files.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.input.BadInputException;
import welltree.engine.units.Dimension;

class YamlTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true"
  })
  void readsEveryUnicodeEncodingWithWindowsLineEnds(String encoding, boolean mark)
      throws IOException {
    String text = (mark ? "\uFEFF" : "") + "Name: Récif\r\nrate: 86400 m³/d\r\n";

    DocumentNode root = read(text.getBytes(Charset.forName(encoding)));

    assertThat(root.get("name").text()).isEqualTo("Récif");
    assertThat(root.get("rate").quantity(Dimension.LIQUID_RATE)).isCloseTo(1, within(1e-12));
    assertThat(root.get("rate").remark("x")).endsWith("study.yaml, line 2: rate: x");
  }

  @Test
  void codePageIsHarmlessInCommentsAndRefusedInValues() throws IOException {
    Charset windows = Charset.forName("windows-1252");

    assertThat(read("seed: 3 # déjà vu".getBytes(windows)).get("seed").text()).isEqualTo("3");
    assertThatThrownBy(() -> read("seed: 3\nname: Récif".getBytes(windows)))
        .hasMessageContainingAll("line 2", "Save the file as UTF-8");
  }

  @Test
  void namesThatLookLikeNumbersOrFlagsStayText() throws IOException {
    assertThat(read("name: [007, 1E3, NO, 'null', 1,2]").get("name").items())
        .extracting(DocumentNode::text)
        .containsExactly("007", "1E3", "NO", "null", "1", "2");
  }

  @Test
  void ownKeysWinOverMergedOnes() throws IOException {
    DocumentNode second = read("a: &usual {x: 1, y: 2}\nb: {<<: *usual, Y: 3}").get("b");

    assertThat(second.get("x").text()).isEqualTo("1");
    assertThat(second.get("y").text()).isEqualTo("3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a: 1\\nb: 2\\nA: 3 | line 3 | Duplicate key 'A', first given on line 1",
        "a: 1\\nrate: [0 STB/day, 1,500 STB/day] | line 2 | '1,500 STB/day' is ambiguous",
        "well: {rate: 79,5 m3/day} | line 1 | '79,5 m3/day' is ambiguous",
        "a:\\n\tb: 1 | line 2 | Indent with spaces",
        "a: 1\\nb 2\\nc: 3 | line 2 | a colon and a space",
        "a: [1, 2\\nb: 3 | line 1 | Close each bracket",
        "name: *PROD | line 1 | alias PROD. Put a pattern that starts with * in quotes",
        "a: &a [*a] | line 1 | 32 levels",
        "a: 1\\n---\\na: 2 | line 3 | second document"
      })
  void faultNamesItsLineAndCause(String text, String line, String cause) {
    assertThatThrownBy(() -> read(text.replace("\\n", "\n")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("study.yaml", line, cause);
  }

  @Test
  void aliasBombIsRefusedAtTheLimit() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int n = 1; n < 20; n++) {
      bomb.append("a%s: &a%s [%s]\n".formatted(n, n, ("*a" + (n - 1) + ", ").repeat(9)));
    }

    assertThatThrownBy(() -> read(bomb.toString())).hasMessageContaining("limit of 100000 values");
  }

  @Test
  void deepNestingAndHugeFilesAreRefusedAtTheLimits() {
    assertThatThrownBy(() -> read("a: " + "[".repeat(100_000))).hasMessageContaining("32 levels");
    assertThatThrownBy(() -> read("#".repeat(2_000_000))).hasMessageContaining("limit of 1 MB");
  }

  @Test
  void overridesReplaceAddAndRemoveInOrder() throws IOException {
    DocumentNode root =
        read(
            "Seed: 1\nlevels: [{pairs: 1}, {pairs: 2}]\nname: x",
            "seed=2",
            "SEED=3",
            "levels.0=null",
            "levels.0.pairs=5",
            "levels[1]={pairs: 7}",
            "simulator.command=[a, b=c]",
            "name=");

    assertThat(root.get("seed").text()).isEqualTo("3");
    assertThat(root.get("levels").items())
        .extracting(level -> level.get("pairs").text())
        .containsExactly("5", "7");
    assertThat(root.get("simulator").get("command").items())
        .extracting(DocumentNode::text)
        .containsExactly("a", "b=c");
    assertThat(root.get("name").isGiven()).isFalse();
  }

  @Test
  void aPlusAddsAnItemToAListToOneItemOrToNothing() throws IOException {
    DocumentNode root =
        read(
            "list: [{x: 1}]\none: {x: 1}",
            "list.+={x: 2}",
            "one.+.x=2",
            "none.+={x: 1}",
            "none.+={x: 2}");

    for (String key : List.of("list", "one", "none")) {
      assertThat(root.get(key).items()).map(item -> item.get("x").text()).containsExactly("1", "2");
    }
  }

  @Test
  void overrideChangesOneUseOfAnAnchorOnly() throws IOException {
    DocumentNode root = read("a: &usual {x: 1}\nb: *usual", "b.x=2");

    assertThat(root.get("a").get("x").text()).isEqualTo("1");
    assertThat(root.get("b").get("x").text()).isEqualTo("2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "seed | path=value",
        "levels..pairs=1 | path=value",
        "levels.5.pairs=1 | no item '5'",
        "levels.pairs=1 | no item 'pairs'",
        "seed.x=1 | is one value",
        "seed=[1 | not valid YAML"
      })
  void faultyOverrideIsQuoted(String override, String cause) {
    assertThatThrownBy(() -> read("seed: 1\nlevels: [{pairs: 1}]", override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("--set " + override, cause);
  }

  private DocumentNode read(String text, String... overrides) throws IOException {
    return read(text.getBytes(UTF_8), overrides);
  }

  private DocumentNode read(byte[] bytes, String... overrides) throws IOException {
    return Yaml.read(Files.write(folder.resolve("study.yaml"), bytes), List.of(overrides));
  }
}
