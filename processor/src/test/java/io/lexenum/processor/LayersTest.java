package io.lexenum.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersTest {
  private static final String TOP = "io.lexenum.processor";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(TOP);

  @ParameterizedTest
  @CsvSource({
    "regex, spec automata diagnostics model codegen report",
    "spec, regex automata diagnostics model codegen report",
    "automata, spec diagnostics model codegen report",
    "diagnostics, model codegen report",
    "model, regex codegen report",
    "codegen, diagnostics model report",
    "report, diagnostics model codegen.emit codegen.pack"
  })
  void importsRunOneWay(String layer, String forbidden) {
    String[] packages =
        Stream.concat(
                Stream.of(TOP),
                Stream.of(forbidden.split(" ", 0)).map(name -> TOP + "." + name + ".."))
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(TOP + "." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(CLASSES);
  }

  @Test
  void onlyTheEntryPointAndTheModelSeeTheCompiler() {
    noClasses()
        .that()
        .resideOutsideOfPackage(TOP + ".model..")
        .and()
        .doNotBelongToAnyOf(LexenumProcessor.class)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "javax\\.(annotation\\.processing|lang\\.model)\\.(?!element\\.Modifier|SourceVersion).*")
        .check(CLASSES);
  }

  @Test
  void onlyTheCodeGeneratorSeesJavaPoet() {
    noClasses()
        .that()
        .resideOutsideOfPackage(TOP + ".codegen..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.palantir.javapoet")
        .check(CLASSES);
  }
}
