package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.design.Capacity;
import welltree.engine.design.Constraints;
import welltree.engine.field.ControlMode;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Zone;
import welltree.engine.field.Zoning;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.testsupport.Prerequisites;

class InterventionSectionsTest {
  static final String STUDY =
      """
      deck: %s
      simulator: {verify: none}
      schedule: {start: 2031-01-01, control-steps: 2}
      economics: {oil-price: 50 USD/STB, gas-price: 0}
      wells:
        - name: OLD
          zones: [{name: cap, layers: 1}, {layers: [2, 3]}]
          zone-control: on-off
          zone-cost: 2 k USD
          convert: {to: injector, cost: 3 k USD, downtime: 4 s, control: gas, rate: [0, 5 m3/s], bhp: 300 bar}
        - {name: N1, role: either, at: [3, 3], layers: [1, 6], diameter: 0.2 m, rate: 6 m3/s, max-water-cut: 0.9,
           as-producer: {bhp: 100 bar}, as-injector: {bhp: 250 bar}}
      constraints: {max-oil: 1 m3/s, max-water: 2 m3/s, max-gas: 3 m3/s, max-gas-injection: 4 m3/s,
                    max-open: {wells: [n1, OLD], count: 1}}
      groups:
        - {name: ridge, control: oil, rate: [0, 7 m3/s]}
        - {name: RIDGE, voidage: [90%%, 1.1]}
      levels: [{optimize: [controls, completions], simulations: 100}]
      """;

  @TempDir Path folder;

  private Path file() throws IOException {
    return Files.writeString(
        folder.resolve("study.yaml"),
        STUDY.formatted(Prerequisites.projectRoot().resolve("conf/examples/ridge/RIDGE.DATA")));
  }

  @Test
  void everyKeyReachesTheStudy() throws IOException {
    Study study = StudyFile.read(file(), List.of()).study();

    assertThat(study.well("OLD").zoning())
        .isEqualTo(
            new Zoning(
                List.of(
                    new Zone("cap", List.of(1), Zone.Usual.SHUT),
                    new Zone("2", List.of(2, 3), Zone.Usual.PERFORATED)),
                Zoning.Control.ON_OFF,
                2e3,
                List.of()));
    assertThat(study.well("OLD").conversion())
        .extracting(
            "atDrilling", "cost", "downtime", "injector.mode", "injector.rate", "injector.bhp")
        .containsExactly(false, 3e3, 4.0, ControlMode.GAS, new Range(0, 5), Range.fixed(3e7));
    assertThat(study.well("N1"))
        .extracting(
            "role",
            "bhp",
            "maxWaterCut",
            "conversion.atDrilling",
            "conversion.injector.rate",
            "conversion.injector.bhp")
        .containsExactly(
            Role.PRODUCER, Range.fixed(1e7), 0.9, true, Range.fixed(6), Range.fixed(2.5e7));
    assertThat(study.constraints().capacity())
        .isEqualTo(
            new Capacity(
                List.of(
                    new Capacity.Flow(Role.PRODUCER, ControlMode.OIL, 1),
                    new Capacity.Flow(Role.PRODUCER, ControlMode.WATER, 2),
                    new Capacity.Flow(Role.PRODUCER, ControlMode.GAS, 3),
                    new Capacity.Flow(Role.INJECTOR, ControlMode.GAS, 4)),
                new Capacity.OpenWells(List.of("N1", "OLD"), 1, Map.of("OLD", List.of(0, 1)))));
    assertThat(study.groups())
        .containsExactly(
            new GroupTarget(
                "RIDGE/oil", "RIDGE", Role.PRODUCER, ControlMode.OIL, false, new Range(0, 7), null),
            new GroupTarget(
                "RIDGE/water-voidage",
                "RIDGE",
                Role.INJECTOR,
                ControlMode.WATER,
                true,
                new Range(0.9, 1.1),
                null));
    assertThat(study.levels().get(0).kinds())
        .containsExactly(Level.Variables.COMPLETIONS, Level.Variables.CONTROLS);
  }

  @Test
  void aStoredStudyKeepsItsLimitOnTheSumOfTheTargets() {
    Path study = Prerequisites.projectRoot().resolve("conf/examples/channels.yaml");

    Constraints stored =
        StudyFile.read(study, List.of("constraints.max-injection=1 m3/s"), Defaults.FIRST)
            .study()
            .constraints();

    assertThat(stored.maxRates()).isEqualTo(Map.of(Role.INJECTOR, 1.0));
    assertThat(stored.capacity()).isEqualTo(Capacity.NONE);
    assertThatThrownBy(
            () -> StudyFile.read(study, List.of("constraints.max-liquid=9 m3/day"), Defaults.FIRST))
        .hasMessageContaining("P1 runs on pressure alone");
  }
}
