package org.circpower;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.circpower");

  /** A package may import only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "internal.numerics",
          "distributions",
          "internal.spec",
          "plugin",
          "models",
          "internal.models",
          "internal.fitting",
          "internal.statistics",
          "internal.estimators",
          "internal.resampling",
          "internal.plugins",
          "inference",
          "internal.study",
          "internal.tally",
          "internal.blocks",
          "internal.ledger",
          "internal.inquiry");

  @Test
  void importsRunOneWay() {
    assertThat(ENGINE.stream().mapToInt(ArchitectureTest::layer)).doesNotContain(-1);
    assertThat(ENGINE.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .noneMatch(
            link ->
                layer(link.getTargetClass().getBaseComponentType()) > layer(link.getOriginClass()));
    slices().matching("org.circpower.(**)").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void theEngineNeedsNoSpark() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "scala..")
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

  @Test
  void noPublicSignatureNamesAnInternalType() {
    assertThat(
            ENGINE.stream()
                .filter(
                    type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
        .isNotEmpty()
        .noneMatch(
            member ->
                member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal));
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().startsWith("org.circpower.internal");
  }

  private static int layer(JavaClass type) {
    return LAYERS.indexOf(type.getPackageName().replace("org.circpower.", ""));
  }
}
