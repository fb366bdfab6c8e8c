package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.testsupport.Channels;

class SlurmOptionsTest {
  @ParameterizedTest
  @CsvSource({
    "--slurm=-1, Give 0 or more",
    "--sbatch=--time=1, need --slurm",
    "--slurm=1;--job-slots=0, Give 1 or more",
    "--slurm=1;--sbatch=debug, is not one option",
    "--slurm=1;--sbatch=-p debug, is not one option",
    "--slurm=1;--sbatch=--job-name=mine, by their name",
    "--slurm=1;--sbatch=--array=1-9, number of jobs",
    "--slurm=1;--sbatch=-N12, one node",
    "--slurm=1;--sbatch=--wrap=true, itself"
  })
  void aMistakeIsRefusedBeforeAnythingIsWritten(String options, String remedy, @TempDir Path temp) {
    Path folder = temp.resolve("study");
    List<Object> run = List.of("run", Channels.STUDY, "--out", folder);

    CommandResult result =
        CommandResult.of(Stream.concat(run.stream(), Stream.of(options.split(";"))).toArray());

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(remedy);
    assertThat(folder).doesNotExist();
  }
}
