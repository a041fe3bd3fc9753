package org.circpower.jobs.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.circpower.internal.study.EstimationRow;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.report.study.Chapter;
import org.circpower.jobs.report.study.Document;
import org.circpower.jobs.report.study.EstimationChapter;
import org.circpower.jobs.report.study.Methods;
import org.circpower.jobs.report.study.PowerChapter;
import org.circpower.jobs.report.study.SolutionChapter;
import org.circpower.jobs.store.ModelMetadata;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.StudyMetadata;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Labels;

/** The report of a run or a solve. It depends on the results alone, and not on when it is made. */
public final class StudyReport {
  public static final String PAGE = "report.html";
  public static final String TABLES = "tables.tex";

  private StudyReport() {}

  /** The text of each file, by its path within the results directory. */
  public static Map<String, String> render(Results results) {
    StudyMetadata study = results.study();
    Document document =
        new Document(
            Text.of(study.name()),
            Text.of(
                study.hasSeveralModels()
                    ? Text.of(
                        "A simulation study of the models ",
                        Text.list(study.modelIds().stream().map(new Labels(study)::model).toList()))
                    : Text.of("A simulation study of the model ", study.modelIds().get(0)),
                ", with seed ",
                study.seed()));
    List<Chapter> chapters = chapters(results);
    List<Text> findings = new ArrayList<>();
    results.manifest().warnings().forEach(warning -> findings.add(Text.of("Warning: ", warning)));
    findings.addAll(findings(results, chapters));
    document.section("Findings");
    document.list(findings);
    chapters.forEach(chapter -> chapter.addSections(document));
    Methods.add(document, results.manifest(), chapters);

    Map<String, String> files = new LinkedHashMap<>(document.figures());
    files.put(TABLES, document.latex());
    files.put(PAGE, document.html());
    return files;
  }

  /** The sentences that open the report, after any warnings. */
  public static List<Text> findings(Results results) {
    return findings(results, chapters(results));
  }

  private static List<Text> findings(Results results, List<Chapter> chapters) {
    return Stream.concat(
            Stream.of(scope(results)),
            chapters.stream().flatMap(chapter -> chapter.findings().stream()))
        .filter(finding -> !finding.isEmpty())
        .toList();
  }

  private static Text scope(Results results) {
    if (results.isWhole()) {
      return Text.EMPTY;
    }
    PowerTarget goal = results.study().solve();
    long cells =
        Stream.of(results.power(), results.estimation(), results.solutions())
            .<ResultRow>flatMap(List::stream)
            .map(row -> goal == null ? row.cell() : goal.blank(row.cell()))
            .distinct()
            .count();
    return Text.fill(
        "These findings, tables and figures are of a coarser grid alone, with %s of the study's %s cells. The CSV and Parquet tables have every cell.",
        Formats.count(cells), Formats.count(results.study().cells()));
  }

  private static List<Chapter> chapters(Results results) {
    PowerTarget goal = results.study().solve();
    if (goal != null) {
      return List.of(new SolutionChapter(results, goal));
    }
    List<Chapter> chapters = new ArrayList<>();
    if (!results.study().tests().isEmpty()) {
      chapters.add(new PowerChapter(results));
    }
    if (!results.study().estimators().isEmpty()) {
      CellRows<EstimationRow> rows = new CellRows<>(results.study(), results.estimation());
      for (ModelMetadata model : results.study().models()) {
        chapters.add(new EstimationChapter(results.study().only(model), rows.only(model.model())));
      }
    }
    return chapters;
  }
}
