package welltree.dashboard.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.jscomp.AbstractCommandLineRunner;
import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.JSError;
import com.google.javascript.jscomp.Result;
import com.google.javascript.jscomp.SourceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import welltree.testsupport.Prerequisites;

/** Lints the page's scripts with the Closure Compiler, and runs their unit tests. */
class ScriptsTest {
  private static final Path SCRIPTS = Prerequisites.projectRoot().resolve("dashboard/src/main/js");

  private static List<Path> scripts() throws IOException {
    try (Stream<Path> files = Files.walk(SCRIPTS)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static List<String> faultsIn(List<SourceFile> sources) throws IOException {
    CompilerOptions options = new CompilerOptions();
    options.setLanguage(CompilerOptions.LanguageMode.ECMASCRIPT_NEXT);
    options.setChecksOnly(true);
    options.setCheckSymbols(true);
    options.setCheckSuspiciousCode(true);
    Stream.of(
            DiagnosticGroups.CHECK_VARIABLES,
            DiagnosticGroups.UNDEFINED_VARIABLES,
            DiagnosticGroups.UNUSED_LOCAL_VARIABLE,
            DiagnosticGroups.CHECK_USELESS_CODE,
            DiagnosticGroups.CONST,
            DiagnosticGroups.EXTRA_REQUIRE,
            DiagnosticGroups.MODULE_LOAD)
        .forEach(group -> options.setWarningLevel(group, CheckLevel.ERROR));
    // The types in the comments are TypeScript's, and it checks them.
    options.setWarningLevel(DiagnosticGroups.NON_STANDARD_JSDOC, CheckLevel.OFF);
    options.setWarningLevel(DiagnosticGroups.CHECK_TYPES, CheckLevel.OFF);
    List<SourceFile> externs =
        new ArrayList<>(
            AbstractCommandLineRunner.getBuiltinExterns(CompilerOptions.Environment.BROWSER));
    externs.add(SourceFile.fromCode("globals.js", "var echarts, preact, sessionStorage;"));
    Compiler compiler = new Compiler(new PrintStream(OutputStream.nullOutputStream()));
    Result result = compiler.compile(externs, sources, options);
    return Stream.concat(result.errors.stream(), result.warnings.stream())
        .map(JSError::toString)
        .toList();
  }

  @Test
  void theScriptsHaveNoUndefinedUnusedOrSuspiciousCode() throws IOException {
    List<SourceFile> sources = new ArrayList<>();
    for (Path script : scripts()) {
      sources.add(
          SourceFile.fromCode(SCRIPTS.relativize(script).toString(), Files.readString(script)));
    }

    assertThat(faultsIn(sources)).isEmpty();
  }

  @Test
  void theLinterFindsAMisspeltNameAndAnUnusedImport() throws IOException {
    SourceFile library = SourceFile.fromCode("a.js", "export const one = 1; export const two = 2;");
    SourceFile user =
        SourceFile.fromCode("b.js", "import {one, two} from './a.js'; alert(one + tow);");

    assertThat(faultsIn(List.of(library, user)).toString()).contains("tow", "two");
  }

  @Test
  void noScriptMakesMarkupOfAStringOrEndsItsOwnElement() throws IOException {
    assertThat(scripts()).isNotEmpty();
    for (Path script : scripts()) {
      assertThat(script)
          .content()
          .doesNotContainIgnoringCase("innerHTML", "outerHTML", "insertAdjacentHTML", "</script");
    }
  }

  @Test
  void theUnitTestsOfThePureScriptsPass() throws Exception {
    Prerequisites.node();
    List<String> command = new ArrayList<>(List.of("node", "--test", "--test-reporter=tap"));
    try (Stream<Path> tests = Files.list(SCRIPTS.resolve("../../test/js"))) {
      tests.map(Path::toString).forEach(command::add);
    }

    Process node = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(node.getInputStream().readAllBytes(), UTF_8);

    assertThat(node.waitFor()).as(output).isZero();
    assertThat(output).containsPattern("# pass [1-9]");
  }
}
