package org.circpower.jobs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules that span both modules. */
class ArchitectureTest {
  private static final String ROOT = "org.circpower.";
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.circpower");

  /** The table in the docs has a row for each layer, with its packages in the first column. */
  @Test
  void importsRunDownTheLayersThatTheDocsDraw() throws IOException {
    String page = Files.readString(Path.of("../docs/architecture.md"));
    List<String> layers =
        page.substring(page.indexOf("## The packages"), page.indexOf("## The kernel"))
            .lines()
            .filter(line -> line.startsWith("| "))
            .map(line -> line.split("\\|", -1)[1])
            .toList();
    ToIntFunction<JavaClass> layer =
        type -> {
          String name =
              "`"
                  + type.getPackageName()
                      .replace(ROOT, "")
                      .replaceFirst("(internal\\.model|jobs\\.report)\\..*", "$1")
                  + "`";
          return IntStream.range(0, layers.size())
              .filter(i -> layers.get(i).contains(name))
              .findFirst()
              .orElse(-1);
        };
    assertThat(ALL).allMatch(type -> layer.applyAsInt(type) >= 0);
    assertThat(links())
        .noneMatch(
            link -> layer.applyAsInt(target(link)) > layer.applyAsInt(link.getOriginClass()));
    slices().matching("org.circpower.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void onlyTheCatalogAndTheReleasedClassesKnowAModel() throws IOException {
    String released = Files.readString(Path.of("src/test/resources/api/1.0.0.txt"));
    assertThat(
            links()
                .filter(link -> target(link).getPackageName().startsWith(ROOT + "internal.model.")))
        .isNotEmpty()
        .allMatch(
            link -> {
              JavaClass user = link.getOriginClass();
              return user.getPackageName().equals(target(link).getPackageName())
                  || user.getName().equals(ROOT + "internal.catalog.Catalog")
                  || released.contains(topLevel(user) + ": class");
            });
    noClasses()
        .that()
        .resideInAnyPackage("..internal..", "..jobs..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ROOT + "models", ROOT + "inference")
        .check(ALL);
  }

  @Test
  void noCodeAsksWhichDesignItHas() throws IOException {
    Pattern asking =
        Pattern.compile(
            "([=!]= |equals\\(|case |instanceof )(Paired|OneAngle|Grouped|Designs|Design\\.Measure)\\b|(Paired|OneAngle|Grouped)\\.\\w+( [=!]=|\\.equals)");
    for (String sources : List.of("src/main/java", "../engine/src/main/java")) {
      try (Stream<Path> files = Files.walk(Path.of(sources))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertThat(Files.readString(file)).as(file.toString()).doesNotContainPattern(asking);
        }
      }
    }
  }

  @Test
  void noTwoTopLevelClassesShareAName() {
    assertThat(
            ALL.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    assertThat(
            ALL.stream()
                .filter(
                    type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
        .isNotEmpty()
        .noneMatch(
            member ->
                member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal));
  }

  /** A command only hands its session on. */
  @Test
  void onlyTheSparkPackagesCallSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..jobs.spark", ROOT + "spark", "..jobs.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(ALL);
    noClasses()
        .that()
        .resideInAPackage("..jobs.cli")
        .should()
        .accessClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(ALL);
  }

  @Test
  void aStudyNeedsNoHadoop() {
    noClasses()
        .that()
        .resideInAnyPackage("..jobs.job", "..jobs.store", "..jobs.protocol")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.hadoop..", "org.apache.parquet..")
        .check(ALL);
  }

  @Test
  void onlyTheCommandsKnowTheCommandLineOrEndTheProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..jobs.cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "..jobs.cli")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(ALL);
  }

  private static Stream<Dependency> links() {
    return ALL.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream());
  }

  private static JavaClass target(Dependency link) {
    return link.getTargetClass().getBaseComponentType();
  }

  private static String topLevel(JavaClass type) {
    return type.getName().replaceFirst("\\$.*", "");
  }

  private static boolean isInternal(JavaClass type) {
    return type.getName().matches("org\\.circpower\\.(internal|jobs)\\..*");
  }
}
