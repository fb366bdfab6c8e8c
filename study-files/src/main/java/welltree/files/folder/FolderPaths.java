package welltree.files.folder;

import java.nio.file.Path;
import welltree.files.study.LoadedStudy;

/** Where each thing lies in a study folder. */
public record FolderPaths(Path root) {
  Path manifest() {
    return root.resolve("welltree.json");
  }

  Path lock() {
    return root.resolve("welltree.lock");
  }

  /** The design that the search starts from. It is absent if that is the base case. */
  Path start() {
    return root.resolve("start.json");
  }

  Path studyFile() {
    return root.resolve("study.yaml");
  }

  Path polygons() {
    return root.resolve(LoadedStudy.FROZEN_POLYGONS);
  }

  Path journal() {
    return root.resolve("journal.db");
  }

  public Path deck() {
    return root.resolve("deck");
  }

  /** The address and token of the HTTP API, while a process serves it. */
  public Path apiAddress() {
    return root.resolve("api.json");
  }

  public Path log() {
    return root.resolve("welltree.log");
  }

  /** Where external simulators run. */
  public Path runs() {
    return root.resolve("runs");
  }

  /** The logs and the keys of worker jobs. Only its owner can read it. */
  public Path slurm() {
    return root.resolve("slurm");
  }

  public Path results() {
    return root.resolve("results.json");
  }

  public Path report() {
    return root.resolve("report.html");
  }

  public Path solutions() {
    return root.resolve("solutions.csv");
  }

  public Path cashFlow() {
    return root.resolve("cashflow.csv");
  }

  public Path history() {
    return root.resolve("history.csv");
  }

  public Path failures() {
    return root.resolve("failures");
  }

  public Path failureLog(String simulation) {
    return failures().resolve(simulation + ".log");
  }
}
