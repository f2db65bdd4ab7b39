package org.clipogd;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.not;
import static com.tngtech.archunit.lang.conditions.ArchConditions.transitivelyDependOnClassesThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.testing.Child;
import org.clipogd.testing.PublicApi;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Data flows along this list, and no package knows a later one. */
  private static final List<String> STEPS =
      Child.split(
          "message input math stopping graph compiler formula population estimator design kernel"
              + " reducer analysis engine study plan table intake output figure report option run"
              + " command serve cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.clipogd");

  private static String[] packages(List<String> steps) {
    return steps.stream().map(step -> "org.clipogd.internal." + step + "..").toArray(String[]::new);
  }

  private static String[] library() {
    return Stream.concat(
            Stream.of("org.clipogd"), Stream.of(packages(STEPS.subList(0, STEPS.indexOf("table")))))
        .toArray(String[]::new);
  }

  @Test
  void noStepKnowsALaterOne() {
    for (int step = 1; step < STEPS.size(); step++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(STEPS.subList(step - 1, step)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(STEPS.subList(step, STEPS.size())))
          .check(PRODUCT);
    }
  }

  /** So the API's values lie below the internals, and its entry points above them. */
  @Test
  void noInternalOfTheLibraryKnowsAClassThatLeadsBackToIt() {
    classes()
        .that()
        .resideInAPackage("org.clipogd")
        // Its released factories lead back in, and an internal class implements it.
        .and(
            DescribedPredicate.not(JavaClass.Predicates.equivalentTo(Analysis.class))
                .as("are not Analysis"))
        .and(
            new DescribedPredicate<>("the library's internals use") {
              @Override
              public boolean test(JavaClass type) {
                return type.getDirectDependenciesToSelf().stream()
                    .map(Dependency::getOriginClass)
                    .anyMatch(
                        resideInAnyPackage(packages(STEPS.subList(0, STEPS.indexOf("table")))));
              }
            })
        .should(not(transitivelyDependOnClassesThat(resideInAPackage("org.clipogd.internal.."))))
        .check(PRODUCT);
  }

  @Test
  void aNameHasOneMeaning() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
    assertThat(PRODUCT.stream().filter(JavaClass::isMemberClass).map(JavaClass::getSimpleName))
        .doesNotContainAnyElementsOf(
            PRODUCT.getPackage("org.clipogd").getClasses().stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .toList());
  }

  @Test
  void onlyEmittedCodeUsesTheVectorApiAndOnlyTheCompilerEmits() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("..compiler")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.objectweb.asm")
        .check(PRODUCT);
    // So no text of a formula can reach emitted code.
    noClasses()
        .that()
        .resideInAPackage("..compiler")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..formula")
        .check(PRODUCT);
  }

  @Test
  void theLibraryNeitherPrintsNorExitsNorTouchesFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(library())
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file", "java.util.logging")
        .check(PRODUCT);
  }

  @Test
  void theLibraryCallsNoFunctionWhoseLastBitVaries() {
    for (String function : Child.split("exp expm1 log log10 log1p sin cos tan cbrt")) {
      noClasses()
          .that()
          .resideInAnyPackage(library())
          .should()
          .callMethod(Math.class, function, double.class)
          .orShould()
          .callMethod(Math.class, "pow", double.class, double.class)
          .check(PRODUCT);
    }
  }

  @Test
  void thePublicApiIsTheRecordedOne() throws IOException {
    PublicApi.assertRecorded(
        "cli", PRODUCT.getPackage("org.clipogd").getClasses().stream().map(each -> each.reflect()));
  }
}
