package org.floppynet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import ij.IJ;
import java.util.Arrays;
import java.util.List;
import org.floppynet.network.Network;
import org.junit.jupiter.api.Test;

/** Packages depend one way. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Network.class.getProtectionDomain().getCodeSource().getLocation());

  /** A package may use only those in later rows. */
  private static final List<String[]> LAYERS =
      List.of(
          packages("imagej", "scijava", "cli"),
          packages("operation"),
          packages("vision", "io", "draw"),
          packages("control"),
          packages("mechanics"),
          packages("rigidity"),
          packages("generate"),
          packages("network"),
          packages("geometry", "numeric"),
          packages("common"));

  private static String[] packages(String... names) {
    return Arrays.stream(names).map(name -> "org.floppynet." + name + "..").toArray(String[]::new);
  }

  @Test
  void noPackageUsesOneAboveOrBesideIt() {
    for (int row = 0; row < LAYERS.size(); row++) {
      for (String own : LAYERS.get(row)) {
        String[] forbidden =
            LAYERS.subList(0, row + 1).stream()
                .flatMap(Arrays::stream)
                .filter(other -> !other.equals(own))
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(own)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(PRODUCT);
      }
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.floppynet.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void scienceIsPlainJava() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                "control",
                "mechanics",
                "rigidity",
                "generate",
                "network",
                "geometry",
                "numeric",
                "common"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ij..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheMenuTalksToImageJsWindows() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("imagej"))
        .should()
        .dependOnClassesThat()
        .areAssignableTo(IJ.class)
        .check(PRODUCT);
  }

  /** Plain ImageJ has neither, and skips a plugin that needs one without a word. */
  @Test
  void sciJavaAndPicocliStayInTheirFrontEnds() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("scijava"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.scijava..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("cli"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }
}
