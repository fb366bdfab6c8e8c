package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import welltree.testsupport.Prerequisites;

/** A small deck and a study of it, for tests that vary their lines. Lines are separated by |. */
record SmallField(Path folder, String text) {
  private static final String PRICES =
      "economics: {oil-price: 50 USD/STB, gas-price: 0,  water-production-cost: 6 USD/STB, water-injection-cost: 3 USD/STB, discount-rate: 10%}";

  /** 9 x 9 x 3 cells from 1 January 2030, with P1 and I1 in opposite corners. */
  static SmallField square(Path folder, String schedule) throws IOException {
    return of(
        folder,
        "SQUARE",
        "WELSPECS|P1 G 9 9 1* OIL /|I1 G 1 1 1* WATER /|/|COMPDAT|P1 2* 1 3 OPEN 2* 0.2 /|I1 2* 1 3 OPEN 2* 0.2 /|/|"
            + schedule);
  }

  /** 6 x 5 x 3 cells, with I1 taking 400 m³/day and P1, still to be completed, at 180 bar. */
  static SmallField strip(Path folder, String completion, String later) throws IOException {
    return of(
        folder,
        "STRIP",
        "WELSPECS|I1 G 1 1 1* WATER /|P1 G 6 5 1* OIL /|/|COMPDAT|I1 1 1 1 3 OPEN 2* 0.2 /|/|"
            + completion
            + "|WCONINJE|I1 WATER OPEN RATE 400 1* 240 /|/|WCONPROD|P1 OPEN BHP 5* 180 /|/|"
            + later);
  }

  private static SmallField of(Path folder, String model, String schedule) throws IOException {
    String head =
        Files.readString(
            Prerequisites.projectRoot().resolve("app/src/test/resources/fields/" + model + ".INC"));
    return new SmallField(folder, head + ("SCHEDULE|" + schedule + "|END|").replace('|', '\n'));
  }

  SmallField replacing(String old, String lines) {
    assertThat(text).contains(old.replace('|', '\n'));
    return new SmallField(folder, text.replace(old.replace('|', '\n'), lines.replace('|', '\n')));
  }

  /** With a gas phase, none of which is there at first. */
  SmallField withGas() {
    return replacing("|METRIC|", "|GAS|METRIC|")
        .replacing(
            "SOLUTION",
            "PVDG|50 0.025 0.014|400 0.0035 0.03 /|SGOF|0 0 1 0|0.2 0.08 0.35 0|0.6 0.6 0 0|0.8 1 0 0 /|SOLUTION")
        .replacing("2000 250 2100 0 /", "2000 250 2100 0 1900 0 /");
  }

  /** Such as {@code CASE.DATA:71}, for the last line that starts with a text. */
  String lineOf(String start) {
    List<String> lines = text.lines().toList();
    int index =
        IntStream.range(0, lines.size())
            .filter(at -> lines.get(at).startsWith(start))
            .max()
            .orElseThrow();
    return "CASE.DATA:" + (index + 1);
  }

  Path deck() throws IOException {
    return Files.writeString(folder.resolve("CASE.DATA"), text);
  }

  /** A study on Flow, with the given {@code schedule} and {@code wells} in YAML's flow style. */
  Path study(String schedule, String wells) throws IOException {
    Prerequisites.flow();
    return Files.writeString(
        folder.resolve("study.yaml"),
        String.join(
            "\n",
            "deck: " + deck().getFileName(),
            "simulator: {kind: flow, retries: 0}",
            PRICES,
            "schedule: {" + schedule + "}",
            "wells: [" + wells + "]",
            "levels: [{optimize: controls, simulations: 20}]"));
  }

  /** What {@code evaluate --json} says of a design, given as the value of its {@code wells}. */
  JsonNode evaluate(String schedule, String wells, String design) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("design.json"), ("{'wells': {" + design + "}}").replace('\'', '"'));
    return CommandResult.of("evaluate", study(schedule, wells), file, "--json").json().get(0);
  }

  /** The deck with nothing changed. */
  JsonNode evaluate() throws IOException {
    return evaluate("operations: deck", "", "");
  }
}
