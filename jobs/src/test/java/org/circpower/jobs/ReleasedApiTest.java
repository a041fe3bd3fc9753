package org.circpower.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A program compiled against a release still links. Each file in {@code api/} lists what one
 * release made public, as {@link #main} prints it.
 */
final class ReleasedApiTest {
  private static final Set<String> SIGNATURES = signatures();

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void everyReleasedSignatureRemains(String release) throws IOException {
    // An abstract method may gain a default body.
    assertThat(released(release))
        .allMatch(
            line ->
                SIGNATURES.contains(line)
                    || SIGNATURES.contains(line.replace(": abstract ", ": ")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void noReleasedTypeAsksMoreOfItsImplementations(String release) throws IOException {
    List<String> released = released(release);
    Set<String> types = released.stream().map(ReleasedApiTest::typeOf).collect(Collectors.toSet());
    assertThat(SIGNATURES)
        .filteredOn(line -> types.contains(typeOf(line)) && line.contains(": abstract "))
        .isNotEmpty()
        .isSubsetOf(released);
  }

  public static void main(String[] args) {
    SIGNATURES.forEach(System.out::println);
  }

  private static List<String> released(String release) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/api", release + ".txt"));
  }

  private static String typeOf(String signature) {
    return signature.substring(0, signature.indexOf(':'));
  }

  private static Set<String> signatures() {
    Set<String> lines = new TreeSet<>();
    for (JavaClass found :
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.circpower")) {
      if (!found.getPackageName().matches("org\\.circpower\\.(internal|jobs|shaded).*")
          && found.getModifiers().contains(JavaModifier.PUBLIC)) {
        describe(found.reflect()).forEach(line -> lines.add(found.getName() + ": " + line));
      }
    }
    return lines;
  }

  private static List<String> describe(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add(type.isInterface() ? "interface" : "class");
    Stream.of(type.getGenericInterfaces()).forEach(one -> lines.add("is " + one.getTypeName()));
    for (Field field : type.getFields()) {
      lines.add(kind(field.getModifiers()) + field.getType().getName() + " " + field.getName());
    }
    Stream.of(type.getConstructors()).forEach(one -> lines.add("new" + parameters(one)));
    for (Method method : type.getMethods()) {
      if (!method.getDeclaringClass().getName().startsWith("java.")) {
        String result = method.getGenericReturnType().getTypeName();
        lines.add(
            kind(method.getModifiers()) + result + " " + method.getName() + parameters(method));
      }
    }
    return lines;
  }

  private static String kind(int modifiers) {
    return Modifier.isStatic(modifiers)
        ? "static "
        : Modifier.isAbstract(modifiers) ? "abstract " : "";
  }

  private static String parameters(Executable member) {
    String thrown =
        member.getExceptionTypes().length == 0
            ? ""
            : " throws " + List.of(member.getExceptionTypes());
    return Stream.of(member.getGenericParameterTypes())
        .map(parameter -> parameter.getTypeName())
        .collect(Collectors.joining(", ", "(", ")" + thrown));
  }
}
