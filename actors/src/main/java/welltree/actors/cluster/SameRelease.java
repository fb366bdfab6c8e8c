package welltree.actors.cluster;

import com.typesafe.config.Config;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.pekko.cluster.ConfigValidation;
import org.apache.pekko.cluster.JoinConfigCompatChecker;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import welltree.engine.digest.Digest;

/** Keeps out a node of another release, whose messages or built-in simulator may differ. */
public final class SameRelease extends JoinConfigCompatChecker {
  static final String KEY = "welltree.release";

  static String release() {
    Digest messages = new Digest();
    for (Class<?> type : WireTypes.ALL) {
      messages.add(type.getName());
      if (type.isRecord()) {
        Arrays.stream(type.getRecordComponents()).forEach(part -> messages.add(part.getName()));
      }
    }
    String version = SameRelease.class.getPackage().getImplementationVersion();
    return Objects.toString(version, "unpackaged") + "-" + messages.toName();
  }

  @Override
  public Seq<String> requiredKeys() {
    return CollectionConverters.asScala(List.of(KEY)).toList();
  }

  @Override
  public ConfigValidation check(Config toCheck, Config actualConfig) {
    return JoinConfigCompatChecker.fullMatch(requiredKeys(), toCheck, actualConfig);
  }
}
