package org.circpower;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.circpower.internal.numerics.Fma;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.circpower");

  @Test
  void theEngineNeedsNoSpark() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "scala..")
        .check(ENGINE);
  }

  /** Advice goes into a {@code Remedy}, which each caller words in its own way. */
  @Test
  void theEngineNamesNoFlagOfTheCommandLine() throws IOException {
    // These two are javac's and R's.
    Pattern flag = Pattern.compile("\"[^\"\\n]*(--(?!release|no-)[a-z]|CIRCPOWER_HEAP)");
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file)).as(file.toString()).doesNotContainPattern(flag);
      }
    }
  }

  @Test
  void everyFusedMultiplyAddHasItsQuickFallback() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Fma.class)
        .should()
        .callMethod(Math.class, "fma", double.class, double.class, double.class)
        .because("without the instruction it is a thousand times slower than Fma.fma")
        .check(ENGINE);
  }

  @Test
  void noResultRestsOnAFunctionWhoseBitsVaryByPlatform() {
    Set<String> varying =
        Set.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp",
            "expm1", "log", "log1p", "log10", "pow", "cbrt", "hypot");
    noClasses()
        .should()
        .callMethodWhere(
            DescribedPredicate.<JavaMethodCall>describe(
                "it is one of Math's approximations",
                call ->
                    call.getTargetOwner().isEquivalentTo(Math.class)
                        && varying.contains(call.getName())))
        .check(ENGINE);
  }
}
