package welltree.files.study;

import java.util.ArrayList;
import java.util.List;
import welltree.testsupport.Channels;

/** Reads the study of {@link Channels}. */
final class ChannelsStudy {
  private ChannelsStudy() {}

  static LoadedStudy read(String... overrides) {
    List<String> all = new ArrayList<>(List.of("simulator.verify=none"));
    all.addAll(List.of(overrides));
    return StudyFile.read(Channels.STUDY, all);
  }
}
