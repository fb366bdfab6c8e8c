package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.app.cli.Main;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Slurm;
import welltree.tests.harness.StandInStudy;
import welltree.testsupport.Prerequisites;

class FlowUnderSrunTest {
  private static final String FLOW = "{kind: flow}";
  private static final String SRUN_FLOW =
      "{kind: command, command: [srun, flow, '{deck}', --linear-solver=cpr, --threads-per-process=1]}";

  @AutoClose private Jvms jvms;

  @BeforeEach
  void prepare(@TempDir Path temp) {
    jvms = new Jvms(temp, Jvms.QUICK_START);
  }

  private double npv(List<String> wrapper, String simulator) throws Exception {
    List<String> arguments =
        List.of(
            "--json",
            "--set=schedule={operations: study, horizon: 360 days, control-steps: 1, report-step: 180 days}",
            "--set=simulator=" + simulator);
    String out =
        jvms.start(wrapper, Main.class, "evaluate", StandInStudy.EXAMPLE, arguments)
            .exitsWith(0)
            .out();
    return new ObjectMapper().readTree(out).at("/0/npv").asDouble();
  }

  @Test
  void flowGivesTheSameWhetherSrunStartsItOrWelltree() throws Exception {
    Prerequisites.flow();
    Prerequisites.slurm();
    try (Slurm slurm = Slurm.start()) {
      double plain = npv(List.of(), FLOW);
      List<String> srun = Stream.concat(slurm.inside().stream(), Stream.of("srun")).toList();

      assertThat(plain).isNotZero();
      assertThat(npv(slurm.inside(), SRUN_FLOW)).isEqualTo(plain);
      assertThat(npv(srun, FLOW)).isEqualTo(plain);
    }
  }
}
