package org.circpower.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.circpower.internal.study.Facade;
import org.circpower.jobs.job.LocalPlatform;
import org.circpower.jobs.job.StudyJob;
import org.circpower.jobs.studyfile.StudyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report of a study of one angle or of groups speaks of these, and not of pairs. */
class DesignWordsTest {
  @TempDir Path directory;

  private String report(String keys) throws IOException {
    Path study =
        Files.writeString(
            directory.resolve("study.yaml"),
            "{" + keys + ", replicates: 200, null_replicates: 400}");
    Path out = directory.resolve("out");
    new StudyJob(new LocalPlatform(), false, share -> {}, note -> {}, () -> false)
        .run(Facade.inside(StudyFiles.read(study.toString())), out.toString());
    String page = Files.readString(out.resolve(StudyReport.PAGE));
    String text = page.replaceAll("(?s)<style.*?</style>|<[^>]*>", "");
    assertThat(text + Files.readString(out.resolve(StudyReport.TABLES)))
        .doesNotContain("ndependence", "pairs");
    return text;
  }

  @Test
  void familiesHaveTheirNamesAndRoundingIsInDegrees() throws IOException {
    String grid =
        "[{model: one_angle, kappa: [0, 1], rounding: [0, 10deg], n: 10},"
            + " {model: one_angle(family=wrapped_cauchy), rho: 0.5, n: 10}]";
    assertThat(report("grid: " + grid + ", tests: [rayleigh, kuiper]"))
        .contains(
            "models von Mises and wrapped Cauchy",
            "drawn under the null hypothesis of uniformity",
            "rounding = 10°",
            "With κ = 0 the null hypothesis is true, so the entries are sizes",
            "in the null replicates too");
  }

  @Test
  void equalGroupsShowSizesAndAShiftHasItsCurve() throws IOException {
    String grid = "{kappa1: 2, kappa2: 2, mu1: 90deg, mu2: [90deg, 110deg, 130deg], n: 10}";
    assertThat(report("model: two_groups, grid: " + grid + ", tests: manova"))
        .contains(
            "no difference between the groups",
            "With μ2 = μ1 the null hypothesis is true, so the entries are sizes",
            "Power against μ2",
            "over 2 alternatives")
        .doesNotContain("1.5707");
  }

  @Test
  void uniformGroupsShowSizesWhateverTheirMeanDirections() throws IOException {
    String grid = "{kappa1: [0, 2], kappa2: kappa1, mu2: [1, 2], n: 10}";
    assertThat(report("model: two_groups, grid: " + grid + ", tests: manova"))
        .contains("With κ1 = 0, κ2 = 0 the null hypothesis is true", "over 2 alternatives");
  }
}
