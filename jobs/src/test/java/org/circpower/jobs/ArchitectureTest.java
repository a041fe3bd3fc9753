package org.circpower.jobs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses JOBS =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.circpower.jobs");

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.circpower.(**)").should().beFreeOfCycles().check(JOBS);
  }

  @Test
  void onlyTheSparkPackageKnowsSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..jobs.spark")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(JOBS);
  }

  @Test
  void onlyTheCommandsKnowTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..jobs.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "..jobs.cli")
        .check(JOBS);
  }

  @Test
  void studiesKnowNoOneModelOrTest() {
    noClasses()
        .that()
        .resideInAnyPackage("..jobs.spark", "..jobs.store", "..jobs.studyfile")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..models", "..statistics", "..fitting", "..estimators")
        .check(JOBS);
  }
}
