package throng;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> PACKAGES =
      List.of(
          "space",
          "engine",
          "stats",
          "gis",
          "models",
          "views",
          "charts",
          "experiment",
          "console",
          "cli");
  private static final String[] SCIENCE = patterns(PACKAGES.subList(0, 5));
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  private static String[] patterns(List<String> packages) {
    return packages.stream().map(name -> "throng." + name + "..").toArray(String[]::new);
  }

  @Test
  void everyClassIsInOneOfThePackages() {
    classes().should().resideInAnyPackage(patterns(PACKAGES)).check(CLASSES);
  }

  @Test
  void aPackageImportsOnlyFromThoseBeforeIt() {
    for (int i = 0; i < PACKAGES.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAnyPackage(patterns(PACKAGES.subList(i, i + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(patterns(PACKAGES.subList(i + 1, PACKAGES.size())))
          .check(CLASSES);
    }
  }

  @Test
  void theScienceKnowsNothingOfGraphics() {
    noClasses()
        .that()
        .resideInAnyPackage(SCIENCE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.swing..", "sim.display..", "sim.portrayal..")
        .check(CLASSES);
  }

  @Test
  void theScienceUsesNoMathThatDiffersBetweenJdks() {
    DescribedPredicate<JavaMethodCall> inexact =
        DescribedPredicate.describe(
            "a function whose last bit is not specified",
            call ->
                call.getTargetOwner().getName().equals("net.jafama.FastMath")
                    || (call.getTargetOwner().isEquivalentTo(Math.class)
                        && call.getName()
                            .matches(
                                "a?(sin|cos|tan)[h2]?|exp(m1)?|log(10|1p)?|pow|hypot|cbrt|random")));
    noClasses().that().resideInAnyPackage(SCIENCE).should().callMethodWhere(inexact).check(CLASSES);
  }
}
