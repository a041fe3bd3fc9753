package org.circpower.jobs.report.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.comparison.CalibratedTest;
import org.circpower.internal.comparison.Directions;
import org.circpower.internal.comparison.SizeChecks;
import org.circpower.internal.scripts.ScriptLanguage;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.study.ActualSize;
import org.circpower.internal.study.PowerRow;
import org.circpower.internal.text.Formats;
import org.circpower.internal.text.Text;
import org.circpower.jobs.store.Manifest;
import org.circpower.jobs.tables.CellRows;
import org.circpower.jobs.tables.Labels;

/** Names each test whose power falls below its size, and says what its author can do. */
record DirectionFindings(
    Manifest manifest, CellRows<PowerRow> power, SizeChecks sizes, Directions directions) {
  List<Text> sentences() {
    return manifest.study().tests().stream().map(this::sentence).toList();
  }

  /** How to declare a p-value, or nothing for a test that is built in. */
  static Text advice(Manifest manifest, String test) {
    String name = ComponentName.parse(test).id();
    if (Catalog.tests().stream().anyMatch(builtIn -> builtIn.id().equals(name))) {
      return Text.EMPTY;
    }
    List<Text> declarations = new ArrayList<>();
    if (manifest.versions().containsKey(ScriptLanguage.R.key())) {
      declarations.add(Text.fill("attr(%s, \"returns\") <- \"p_value\" in R", name));
    }
    if (manifest.versions().containsKey(ScriptLanguage.PYTHON.key())) {
      declarations.add(Text.fill("%s.returns = \"p_value\" in Python", name));
    }
    return Text.of(
        "circpower rejects when the value that a test returns is large.",
        Text.join(", or ", declarations)
            .between(" If yours returns a p-value, declare that with ", "."));
  }

  private Text sentence(String test) {
    List<PowerRow> below = directions.wrongWayRound(test);
    if (below.isEmpty()) {
      return Text.EMPTY;
    }
    PowerRow worst =
        Collections.min(
            below, Comparator.comparingDouble(row -> row.power() / sizes.of(row).rate()));
    ActualSize size = sizes.of(worst);
    boolean bound = CalibratedTest.of(worst).isBound(size);
    long alternatives = power.cells().stream().filter(cell -> !power.isNull(cell)).count();
    return Text.fill(
        "%s rejects less often with an effect than without one in %s%s: its power falls to %s%s, below its %s of %s.%s",
        new Labels(manifest.study()).of(test),
        Words.share(
            below.stream().map(PowerRow::cell).distinct().count(), alternatives, "alternative"),
        bound ? ", unless tied values keep it from rejecting at all" : "",
        Formats.estimate(worst.power(), worst.error()),
        power.where(worst.cell()).between(" (", ")"),
        bound ? "level" : "size",
        bound ? Formats.exact(worst.alpha()) : Formats.estimate(size.rate(), size.mcse()),
        directions.isReversed(test) ? advice(manifest, test).between(" ", "") : Text.EMPTY);
  }
}
