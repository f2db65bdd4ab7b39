package org.clipogd;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.not;
import static com.tngtech.archunit.lang.conditions.ArchConditions.transitivelyDependOnClassesThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.testing.Child;
import org.clipogd.testing.PublicApi;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Data flows along this list, and no package knows a later one. */
  private static final List<String> STEPS =
      Child.split(
          "message input math stopping graph compiler formula population estimator design kernel"
              + " reducer analysis engine study plan table.column table.layout table.text"
              + " table.workbook table intake output figure report option run command serve cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.clipogd");

  private static String[] packages(List<String> steps) {
    return steps.stream().map(step -> "org.clipogd.internal." + step).toArray(String[]::new);
  }

  private static String[] between(String first, String last) {
    return packages(STEPS.subList(STEPS.indexOf(first), STEPS.indexOf(last) + 1));
  }

  private static String[] library() {
    return Stream.concat(
            Stream.of("org.clipogd"),
            Stream.of(packages(STEPS.subList(0, STEPS.indexOf("table.column")))))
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
                        resideInAnyPackage(
                            packages(STEPS.subList(0, STEPS.indexOf("table.column")))));
              }
            })
        .should(not(transitivelyDependOnClassesThat(resideInAPackage("org.clipogd.internal.."))))
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsAStep() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Stream.of("org.clipogd"), Stream.of(packages(STEPS))).toList());
  }

  /** Packages may tell other names apart, but a reader takes a public name for the public class. */
  @Test
  void noInternalClassHasANameOfTheApi() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> !type.getPackageName().equals("org.clipogd"))
                .map(JavaClass::getSimpleName))
        .doesNotContainAnyElementsOf(
            PRODUCT.getPackage("org.clipogd").getClasses().stream()
                .filter(
                    type ->
                        type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName)
                .toList());
  }

  /** Beside the API they share only messages, limits and plain arithmetic with the library. */
  @Test
  void theCommandsSeeNothingOfTheEngineButItsApi() {
    noClasses()
        .that()
        .resideInAnyPackage(between("table.column", "cli"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(between("stopping", "plan"))
        .check(PRODUCT);
  }

  @Test
  void renderersKnowNothingOfStudies() {
    classes()
        .that()
        .resideInAnyPackage(between("output", "figure"))
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("org.clipogd..")
                .or(resideInAnyPackage(packages(List.of("message", "math", "output", "figure"))))
                .or(belongToAnyOf(Estimate.class, Interval.class, Message.class)))
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineKnowsItsParser() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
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
    // The specification fixes every bit of these. Any other of Math's is refused, as a reference
    // too.
    Set<String> exact =
        Set.copyOf(
            Child.split(
                "abs addExact ceil copySign floor floorDiv floorMod fma getExponent max min"
                    + " multiplyExact multiplyHigh nextDown nextUp rint round scalb signum sqrt"
                    + " toIntExact ulp"));

    Set<String> used =
        PRODUCT.stream()
            .filter(resideInAnyPackage(library()))
            .flatMap(type -> type.getAccessesFromSelf().stream())
            .filter(access -> access.getTargetOwner().isEquivalentTo(Math.class))
            .map(access -> access.getName())
            .collect(Collectors.toSet());

    assertThat(used).contains("fma", "sqrt").isSubsetOf(exact);
  }

  @Test
  void thePublicApiIsTheRecordedOne() throws IOException {
    PublicApi.assertRecorded(
        "cli", PRODUCT.getPackage("org.clipogd").getClasses().stream().map(each -> each.reflect()));
  }
}
