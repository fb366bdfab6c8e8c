package welltree.bridge.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.fixtures.ArrayBytes;
import welltree.bridge.fixtures.Decks;
import welltree.engine.input.BadInputException;

class DeckSyntaxTest {
  @TempDir Path folder;

  @Test
  void keywordsKnowTheirSectionFileAndLine() {
    Keyword poro = read("-- note|RUNSPEC|FIELD||GRID|PORO| 0.2 /").last("PORO").orElseThrow();

    assertThat(poro.section()).isEqualTo(Section.GRID);
    assertThat(poro.location()).isEqualTo(new Location(folder.resolve("A.DATA"), 6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PORO|1000 1000 .5 /",
        "poro|2*1.0D+3 5e-1/",
        "  PORO   porosity in m3/m3|1d3,\t+1000.,0.5 / and 7 more|/",
        "PORO-- note\r|1000 -- it's 1/2\r|1000--3\r|\r|0.5\r|/\r|",
        "PORO|1000|SKIP|7 /|ENDSKIP|1000 0.5 /",
        "\uFEFFPORO|1*1000 1000 0.5000000000000000000000001 /",
        "PORO|2*1000 0.5 /|SKIP|PORO|1 /|ENDSKIP|END|PORO|2 /"
      })
  void everySpellingOfAnArrayGivesTheSameNumbers(String text) {
    Keyword poro = read(text).last("PORO").orElseThrow();

    assertThat(poro.numbers(10)).containsExactly(1000, 1000, 0.5);
    assertThat(poro.record().numbers()).containsExactly(1000, 1000, 0.5);
  }

  @Test
  void latin1CommentsArePassedOver() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.data"),
            "-- porosité\nPORO\n0.2 / Bjørn\n",
            StandardCharsets.ISO_8859_1);

    assertThat(Deck.read(file).last("PORO").orElseThrow().numbers(1)).containsExactly(0.2);
  }

  @Test
  void aLineMayBeLongerThanAnyBuffer() {
    assertThat(
            read("PORO|" + "0.25 ".repeat(100_000) + "/")
                .last("PORO")
                .orElseThrow()
                .numbers(100_000))
        .hasSize(100_000)
        .containsOnly(0.25);
  }

  @Test
  void recordsHaveDefaultsRepeatsAndQuotedText() {
    List<DeckRecord> records =
        read("COMPDAT| 'A/B --1' 2* 2*3| open * 2*'x y' /| P* /|/")
            .last("COMPDAT")
            .orElseThrow()
            .records();

    assertThat(records).extracting(record -> record.text(1)).containsExactly("A/B --1", "P*");
    assertThat(IntStream.rangeClosed(2, 10).mapToObj(item -> records.get(0).word(item, "-")))
        .containsExactly("-", "-", "3", "3", "OPEN", "-", "X Y", "X Y", "-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "TITLE|WATER flood 1/2|OIL; TITLE OIL",
        "TITLE||DIMENS|1 1 1 /; TITLE DIMENS",
        "VENDORFLAG|PROPS ==== a/b|VENDOR|1 2|ABC /|XYZ 3|4 /|/|SWOF|1 /; VENDORFLAG PROPS VENDOR SWOF",
        "GRID====|VENDOR|PORO 2 /|/|INIT|/; GRID VENDOR INIT",
        "NSTACK|25 /|FIELD /; NSTACK FIELD",
        "GRID|GDORIENT|INC|INC INC DOWN RIGHT|/|INIT; GRID GDORIENT INIT",
        "PROPS|SCALECRS|YES|/|VENDOR|NO|/|OTHER|WATER|X /|FILLEPS; PROPS SCALECRS VENDOR OTHER FILLEPS",
        "SCHEDULE|WTRACER|I1|SEA 1 /|I2 SEA|1 /|/|TSTEP|1 /; SCHEDULE WTRACER TSTEP",
        "RPTSCHED|FIP|SUMMARY|/|TSTEP|1 /; RPTSCHED TSTEP",
        "EQUALS|PORO|0.2 /|/|MULTX-|1 /; EQUALS MULTX-",
        "SCHEDULE|GSATPROD|FIELD 1 /|FIELD 2 /|/|GUIDERATE|1 /; SCHEDULE GSATPROD GUIDERAT",
        "UDQ|DEFINE FU_A FOPR / FWPR /|/|PYINPUT|END|PYEND|ECHO; UDQ PYINPUT ECHO",
        "SUMMARY|FPR Field pressure|TIME|WOPR|PROD1|PROD2|/|FOPR|SCHEDULE; SUMMARY FPR TIME WOPR FOPR SCHEDULE",
        "SUMMARY|FOPR oil, sm3/day|BPR|1 1 1 /|/|FWPR sm3/day|GOPR|FIELD /; SUMMARY FOPR BPR FWPR GOPR"
      })
  void keywordsAreToldFromData(String text, String names) {
    assertThat(read(text).keywords())
        .extracting(Keyword::name)
        .containsExactly(names.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "PORO|0.2|0,2x /; A.DATA:3: PORO: '2x' is not a number",
        "PORO|0.2|NTG|1 /; A.DATA:3: PORO: 'NTG' is not a number",
        "PORO|1E999 /; is not a number",
        "PORO|99999999999999999999*1 /; A.DATA:2: PORO: there is room for 10 values",
        "PORO|0.2 0.2; A.DATA:1: PORO: the file ends inside its data",
        "WCONPROD|P OPEN /|TSTEP|1 /; A.DATA:1: WCONPROD: its data are not closed before line 3",
        "LAB; A.DATA:1: LAB: these units are not supported",
        "RUNSPEC|my field|= size|9 9 3 /|= phases|T T F F F /|GRID; A.DATA:6: this RUNSPEC has the old form",
        "RUNSPEC|Grid of 1994|9 9 3 1 F /|2*T 3*F|/|GRID; A.DATA:4: this RUNSPEC has the old form"
      })
  void aMistakeIsReportedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text).last("PORO").orElseThrow().numbers(10))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anAbsurdRepeatCountInARecordIsRefused() {
    assertThatThrownBy(read("TSTEP|2000000000*1 /").last("TSTEP").orElseThrow()::records)
        .hasMessageContaining("A.DATA:2: TSTEP: repeat counts");
  }

  @Test
  void linesThatEndInCrAloneAreNotTakenForOneComment() {
    assertThatThrownBy(() -> read("-- note\rPORO\r0.2 /\r"))
        .hasMessageContaining("A.DATA:1: the lines end in CR alone");
  }

  @Test
  void utf16IsNamedAsTheCause() throws IOException {
    Path file = Files.writeString(folder.resolve("A.DATA"), "RUNSPEC\n", StandardCharsets.UTF_16);

    assertThatThrownBy(() -> Deck.read(file)).hasMessageContaining("UTF-16");
  }

  @Test
  void aBinaryFileIsNamedAsTheCause() throws IOException {
    Path file = ArrayBytes.rows(13, 3328).writeTo(folder.resolve("A.EGRID"));

    assertThatThrownBy(() -> Deck.read(file)).hasMessageContaining("A.EGRID:1: the file is binary");
  }

  @Test
  void aFileThatChangesIsNotReadAsIfItHadNot() {
    Keyword poro = read("PORO|0.2 /").last("PORO").orElseThrow();
    Decks.write(folder.resolve("A.DATA"), "PORO|0.3 /|");

    assertThatThrownBy(poro::records).hasMessageContaining("changed while it was in use");
  }

  @Test
  void numbersAreTheNearestDoubles() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(70) - 35)
              .toString();
      assertThat(FortranNumber.parse(text.replace('E', 'D')))
          .as(text)
          .isEqualTo(Double.parseDouble(text));
    }
  }

  private Deck read(String text) {
    return Deck.read(Decks.write(folder.resolve("A.DATA"), text));
  }
}
