package org.circpower.jobs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.circpower.internal.spec.Calibration;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.CurveRow;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.study.PowerTarget;
import org.circpower.internal.study.ResultRow;
import org.circpower.internal.study.RunMetrics;
import org.circpower.internal.study.SizeVerdict;
import org.circpower.internal.study.StopReason;
import org.circpower.jobs.store.Manifest;
import org.circpower.jobs.store.ModelMetadata;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.StudyMetadata;

/** Results whose true rates are known, for a model with one margin and one dependence parameter. */
public final class MadeUpStudy {
  public static final double ALPHA = 0.05;

  public String name = "made up";
  public String margin = "kappa1";
  public String dependence = "kappa12";
  public double[] margins = {1.5};
  public double[] dependences = {0, 0.5, 1};
  public int[] sizes = {50};
  public int replicates = 20_000;
  public List<Double> levels = List.of(ALPHA);
  public Double precision;
  public String compare;
  public String setByCorrelation;
  public Long keep;

  /** Whether rows bring their own sizes, as they do since version 1.1.0. */
  public boolean sized;

  public PowerTarget goal;
  public List<String> estimators = List.of();
  public List<String> warnings = List.of();
  public Map<String, ReadableName> names = Map.of();

  /** Without a source of noise, every rate is the true one. */
  public Random noise;

  public final List<ResultRow> rows = new ArrayList<>();
  private final List<String> tests = new ArrayList<>();

  /** A power that rises from the given size with the dependence and the sample size. */
  public ToDoubleFunction<Cell> rising(double size, double slope) {
    return cell -> 1 - (1 - size) * Math.exp(-slope * cell.get(dependence) * cell.n() / 50);
  }

  /** Adds a row for each cell. Critical values count as exact, also when called empirical. */
  public MadeUpStudy with(String test, Calibration calibration, ToDoubleFunction<Cell> truth) {
    name(test);
    for (Cell cell : cells()) {
      long rejections = count(truth.applyAsDouble(cell));
      double p = (double) rejections / replicates;
      double error = Math.sqrt(p * (1 - p) / replicates);
      double margin = Math.max(1.96 * error, 2.0 / replicates);
      StopReason stopped =
          precision == null
              ? StopReason.FIXED
              : error > precision ? StopReason.CAP : StopReason.PRECISION;
      rows.add(
          new PowerRow(
              cell,
              test,
              calibration,
              ALPHA,
              1,
              replicates,
              0,
              rejections,
              p,
              error,
              Math.max(0, p - margin),
              Math.min(1, p + margin),
              0,
              stopped,
              sized ? size(truth.applyAsDouble(cell.with(dependence, 0))) : ActualSize.UNMEASURED));
      if (margins.length < 10) {
        rows.add(new CurveRow(cell, test, calibration, ALPHA, replicates, p));
        rows.add(new CurveRow(cell, test, calibration, 0.5, replicates, 0.5 + (p - ALPHA) / 2));
      }
    }
    return this;
  }

  public static ActualSize size(double rate) {
    return new ActualSize(
        rate, 0.001, rate > 1.5 * ALPHA ? SizeVerdict.LIBERAL : SizeVerdict.HOLDS);
  }

  public void name(String test) {
    if (!tests.contains(test)) {
      tests.add(test);
    }
  }

  public Cell cell(double marginValue, double dependenceValue, int n) {
    return Cell.ofSize(n)
        .withModel(name)
        .with(margin, marginValue)
        .with(dependence, dependenceValue);
  }

  public Results results() {
    List<Parameter> columns =
        List.of(
            Parameter.real(margin, "", Parameter.Range.ALL),
            Parameter.real(dependence, "", Parameter.Range.ALL).measuringDependence());
    StudyMetadata study =
        new StudyMetadata(
            name,
            2005,
            List.of(
                new ModelMetadata(
                    name,
                    columns,
                    Map.of(
                        margin,
                        DoubleStream.of(margins).boxed().toList(),
                        dependence,
                        DoubleStream.of(dependences).boxed().toList()),
                    setByCorrelation,
                    cells().size(),
                    Map.of(name, name),
                    names,
                    null)),
            null,
            tests,
            estimators,
            levels,
            replicates,
            100_000,
            precision,
            null,
            null,
            compare,
            keep,
            goal);
    Map<String, String> versions =
        Map.of("circpower", "1.2.3", "kernel", "7", "spark", "4.3.0", "java", "17.0.1");
    RunMetrics work = new RunMetrics(Map.of(), Map.of(), Map.of());
    return new Results(Manifest.incomplete(study, versions).completed(work, warnings), rows);
  }

  public String page() {
    return StudyReport.render(results()).get(StudyReport.PAGE);
  }

  /** The opening section, as a reader sees it. */
  public String findings() {
    String page = page();
    return textOf(page.substring(page.indexOf("<ul>"), page.indexOf("</ul>")));
  }

  public static String textOf(String html) {
    return html.replaceAll("<[^>]*>", "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }

  private List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (double marginValue : margins) {
      for (double dependenceValue : dependences) {
        for (int n : sizes) {
          cells.add(cell(marginValue, dependenceValue, n));
        }
      }
    }
    return cells;
  }

  private long count(double p) {
    if (noise == null) {
      return Math.round(p * replicates);
    }
    return noise.doubles(replicates).filter(u -> u < p).count();
  }
}
