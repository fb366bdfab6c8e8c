package welltree.tests.packaging;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(
              "welltree.engine",
              "welltree.bridge",
              "welltree.builtin",
              "welltree.persistence",
              "welltree.actors",
              "welltree.files",
              "welltree.dashboard",
              "welltree.app");

  @Test
  void dependenciesPointDown() {

    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("app")
        .definedBy("welltree.app..")
        .layer("dashboard")
        .definedBy("welltree.dashboard..")
        .layer("study-files")
        .definedBy("welltree.files..")
        .layer("actors")
        .definedBy("welltree.actors..")
        .layer("persistence")
        .definedBy("welltree.persistence..")
        .layer("builtin-simulator")
        .definedBy("welltree.builtin..")
        .layer("bridge")
        .definedBy("welltree.bridge..")
        .layer("engine")
        .definedBy("welltree.engine..")
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("dashboard")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("actors")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("actors")
        .mayOnlyAccessLayers("persistence", "engine")
        .whereLayer("persistence")
        .mayOnlyAccessLayers("engine")
        .whereLayer("builtin-simulator")
        .mayOnlyAccessLayers("bridge", "engine")
        .whereLayer("bridge")
        .mayOnlyAccessLayers("engine")
        .whereLayer("engine")
        .mayNotAccessAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void theKernelsKnowNothingOfEachOtherAndWhatTheyShareKnowsNeither() {
    for (String kernel : List.of("welltree.builtin.oilwater..", "welltree.builtin.blackoil..")) {
      noClasses()
          .that()
          .resideInAPackage("welltree.builtin..")
          .and()
          .resideOutsideOfPackages(kernel, "welltree.builtin.simulator")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(kernel)
          .check(PRODUCT);
    }
  }

  @Test
  void allCommandsStandInOnePackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("welltree.app.cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesHaveTheSameName() {
    assertThat(PRODUCT)
        .filteredOn(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
        .extracting(JavaClass::getSimpleName)
        .doesNotHaveDuplicates();
  }

  @Test
  void packagesHaveNoCycles() {

    slices().matching("welltree.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theEngineUsesNoFramework() {

    classes()
        .that()
        .resideInAPackage("welltree.engine..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "welltree.engine..",
            "java..",
            "org.hipparchus..",
            "org.locationtech.jts..",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void theEngineHasNoFilesClockOrThreads() {

    noClasses()
        .that()
        .resideInAPackage("welltree.engine..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(io\\.File.*|nio\\.file\\..*|net\\..*|util\\.concurrent\\..*|time\\.(Clock|Instant)|lang\\.(Thread|System))")
        .check(PRODUCT);
  }

  @Test
  void eventsAndStatesKnowNothingOfPekko() {

    noClasses()
        .that()
        .resideInAnyPackage(
            "welltree.persistence.study",
            "welltree.persistence.branch",
            "welltree.persistence.simulation")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.pekko..")
        .check(PRODUCT);
  }
}
