package welltree.tests.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Released;

/** Compares the types that docs/library.md calls public with the latest release's class files. */
class PublicTypesTest {
  private static final Path RELEASED = Released.file("public-types.jar");

  @TempDir Path temp;

  @Test
  void programsWrittenAgainstTheReleaseStillCompileAndLink() throws IOException {
    assertThat(breaksIn(todaysClasses(new ClassPool(true)))).isEmpty();
  }

  @Test
  void aRemovedMethodAndANewEnumConstantAreBreaks() throws Exception {
    ClassPool changed = new ClassPool(true);
    CtClass schedule = changed.get("welltree.engine.simulation.Schedule");
    schedule.removeMethod(schedule.getDeclaredMethod("reportTimes"));
    CtClass role = changed.get("welltree.engine.field.Role");
    role.addField(CtField.make("public static final " + role.getName() + " OBSERVER;", role));

    assertThat(breaksIn(todaysClasses(changed)))
        .containsExactlyInAnyOrder(
            "welltree.engine.simulation.Schedule.reportTimes [METHOD_REMOVED]",
            "welltree.engine.field.Role.OBSERVER is a new constant");
  }

  /** A jar with today's version of each released class that still exists. */
  private Path todaysClasses(ClassPool classes) throws IOException {
    Path jar = temp.resolve("today.jar");
    try (ZipFile released = new ZipFile(RELEASED.toFile());
        ZipOutputStream today = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (ZipEntry entry : Collections.list(released.entries())) {
        CtClass type = classes.getOrNull(entry.getName().replace(".class", "").replace('/', '.'));
        if (type != null) {
          today.putNextEntry(new ZipEntry(entry.getName()));
          type.getClassFile().write(new DataOutputStream(today));
        }
      }
    }
    return jar;
  }

  private static List<String> breaksIn(Path today) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    List<String> breaks = new ArrayList<>();
    for (JApiClass type :
        new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(RELEASED.toFile(), "released"),
                new JApiCmpArchive(today.toFile(), "today"))) {
      breaks.addAll(breaksIn(type));
    }
    return breaks;
  }

  private static List<String> breaksIn(JApiClass type) {
    String name = type.getFullyQualifiedName();
    // Programs only read results, so a record there may gain components.
    boolean isResult = name.startsWith("welltree.app.results") || name.endsWith("SimulationCounts");
    List<String> breaks = new ArrayList<>();
    note(name, type, breaks);
    note(name + " superclass", type.getSuperclass(), breaks);
    type.getInterfaces().forEach(parent -> note(name + " interface", parent, breaks));
    type.getFields().forEach(field -> note(name + "." + field.getName(), field, breaks));
    if (!isResult) {
      type.getConstructors().forEach(constructor -> note(name + ".new", constructor, breaks));
    }
    type.getMethods().stream()
        .filter(method -> !isResult || !List.of("progress", "with").contains(method.getName()))
        .forEach(method -> note(name + "." + method.getName(), method, breaks));
    // japicmp allows this, though a switch that was exhaustive stops compiling.
    if (type.getNewClass().filter(CtClass::isEnum).isPresent()) {
      type.getFields().stream()
          .filter(field -> field.getChangeStatus() == JApiChangeStatus.NEW)
          .forEach(field -> breaks.add(name + "." + field.getName() + " is a new constant"));
    }
    return breaks;
  }

  private static void note(String name, JApiCompatibility member, List<String> breaks) {
    List<String> changes =
        member.getCompatibilityChanges().stream()
            .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
            .map(change -> change.getType().name())
            .toList();
    if (!changes.isEmpty()) {
      breaks.add(name + " " + changes);
    }
  }
}
