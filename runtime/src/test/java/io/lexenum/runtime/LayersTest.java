package io.lexenum.runtime;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersTest {
  private static final String API = "io.lexenum.runtime";
  private static final String INTERNAL = API + ".internal.";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(API);

  /** {@code Words} is arithmetic, and is in the API's package only for generated code's sake. */
  @Test
  void noPartReachesBackIntoTheApi() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + ".")
        .should()
        .dependOnClassesThat(resideInAPackage(API).and(not(equivalentTo(Words.class))))
        .check(CLASSES);
  }

  @Test
  void whatALexerHandsOutDoesNotKnowIt() {
    noClasses()
        .that()
        .belongToAnyOf(
            Cursor.class, Checkpoint.class, LexerState.class, LexException.class, Automaton.class)
        .should()
        .dependOnClassesThat()
        .areAssignableTo(AbstractScanner.class)
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "input, position automaton tokens layout",
    "position, automaton tokens layout",
    "automaton, position tokens layout",
    "groups, position tokens layout",
    "tokens, layout groups"
  })
  void importsRunOneWay(String layer, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + layer)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(forbidden.split(" ", 0)).map(INTERNAL::concat).toArray(String[]::new))
        .check(CLASSES);
  }
}
