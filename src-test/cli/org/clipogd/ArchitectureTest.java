package org.clipogd;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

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
          "input math stopping graph compiler formula population estimator design kernel reducer"
              + " analysis engine study plan table intake output checkpoint report run option"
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
