package org.circpower.jobs.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.text.Text;
import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void noBuiltInTestsNameIsWrittenAsACodePoint() {
    assertThat(Catalog.tests())
        .extracting(test -> Latex.of(Text.of(test.readableName().name())))
        .noneMatch(name -> name.contains("U+"))
        .anyMatch(name -> name.contains("Watson U$^2$"));
  }
}
