package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.engine.design.Design;
import welltree.engine.design.Interventions;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.ControlSetting;
import welltree.engine.field.Placement;
import welltree.engine.field.Range;
import welltree.engine.input.BadInputException;

class DesignFileTest {
  private static final LoadedStudy LOADED = ChannelsStudy.read();

  @TempDir Path folder;

  @Test
  void whatIsLeftOutStaysAsInTheBaseCase() throws IOException {
    Design base = LOADED.study().baseCase();

    Design design =
        read(
            """
            {"id": "L1", "Wells": {
              "i1": {"J": 9, "controls": [86400, 0, 43200, 21600]},
              "P1": {"controls": 150},
              "P2": {"dropped": true}}}
            """);

    assertThat(design)
        .isEqualTo(
            base.with(
                    new WellPlan(
                        "I1",
                        new Placement.Vertical(new Column(5, 9)),
                        ControlSetting.of(List.of(1.0, 0.0, 0.5, 0.25)),
                        null,
                        Map.of(),
                        Interventions.NONE))
                .with(
                    new WellPlan(
                        "P1",
                        new Placement.Vertical(new Column(6, 14)),
                        ControlSetting.of(List.of(15e6, 15e6, 15e6, 15e6)),
                        null,
                        Map.of(),
                        Interventions.NONE))
                .without("P2"));
  }

  @Test
  void designIsWrittenInDeckUnitsWithoutNoise() throws IOException {
    Range range = LOADED.study().well("I1").controlRange();
    List<Double> controls = Stream.of(0.0, 0.07, 0.3, 1.0).map(range::unscale).toList();
    Design design =
        LOADED
            .study()
            .baseCase()
            .with(
                new WellPlan(
                    "I1",
                    new Placement.Vertical(new Column(6, 7)),
                    ControlSetting.of(controls),
                    null,
                    Map.of(),
                    Interventions.NONE))
            .without("P2");

    ObjectNode wells = DesignFile.wells(design, LOADED.study());

    assertThat(wells.get("I1")).hasToString("{\"i\":6,\"j\":7,\"controls\":[0.0,14.0,60.0,200.0]}");
    assertThat(wells.get("P1")).hasToString("{\"i\":6,\"j\":14}");
    assertThat(wells.get("P2")).hasToString("{\"dropped\":true}");
  }

  @Test
  void writtenDesignComesBackEvenWithBoundsInOtherUnits() {
    LoadedStudy loaded =
        ChannelsStudy.read(
            "wells.0.rate=[10 STB/day, 1234 STB/day]", "wells.1.bhp=[2000 psi, 2700 psi]");
    Design design = loaded.study().baseCase().without("I2");
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.set("wells", DesignFile.wells(design, loaded.study()));

    assertThat(DesignFile.read(json, "request", loaded)).isEqualTo(design);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "P11": {}                        | wells.P11: The study has no such well. Did you mean 'P1'?
          "P1": {}, "p1": {}               | Duplicate key 'p1'
          "P1": {"control": [1]}           | Did you mean 'controls'?
          "P1": {"i": 0}                   | Count from 1 to 24
          "P1": {"i": 5.5}                 | a whole number
          "P1": {"i": 1, "j": 1}           | no active cell
          "P1": {"controls": [0, 0, 0, 0]} | this well is run on bhp
          "P1": [6, 14]                    | Expected keys with values
          "I1": {"controls": [1, 2]}       | one value for each of 4 control steps, not a list of 2
          "I1": {"controls": [1, 2, 3, -4]}   | wells.I1.controls.3: It must be a rate of zero or more
          "I1": {"controls": [1, 2, 3, null]} | found nothing
          "I1": {"controls": "1,500"}      | ambiguous
          "I1": {"i": 5 "j": 7}            | not valid JSON
          """)
  void faultNamesItsLineAndCause(String wells, String cause) {
    assertThatThrownBy(() -> read("{\"wells\": {\n" + wells + "}}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("design.json, line 2", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{}", "{\"I1\": {\"i\": 6}}", "{\"solutions\": []}"})
  void fileWithoutWellsIsNotTakenForTheBaseCase(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("wells: This is missing");
  }

  @ParameterizedTest
  @CsvSource({"'\"i\": 7', cannot be moved", "'\"dropped\": true', cannot be dropped"})
  void wellOfTheHistoryCannotBeUndone(String change, String cause) throws IOException {
    LoadedStudy loaded =
        ChannelsStudy.read("simulator.kind=flow", "schedule.start=end-of-history", "levels.0=null");
    JsonNode json = new ObjectMapper().readTree("{\"wells\": {\"P1\": {" + change + "}}}");

    assertThatThrownBy(() -> DesignFile.read(json, "request", loaded))
        .hasMessageStartingWith("request: wells.P1")
        .hasMessageContaining(cause);
  }

  private Design read(String text) throws IOException {
    return DesignFile.read(Files.writeString(folder.resolve("design.json"), text), LOADED);
  }
}
