package org.circpower.jobs.printout;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.circpower.internal.inference.Correlation;
import org.circpower.internal.inference.MeanDirections;
import org.circpower.internal.inference.TestAnalysis;
import org.circpower.internal.text.Text;
import org.circpower.jobs.data.DataSet;
import org.circpower.jobs.tables.Table;

/** How large the effect in some data is, for people, for a paper and for programs. */
interface EffectWords {
  static EffectWords of(DataSet data, TestAnalysis analysis) {
    return analysis.effect() instanceof MeanDirections directions
        ? new DirectionWords(analysis, directions, data.first().angleUnit())
        : new CorrelationWords(analysis, (Correlation) analysis.effect());
  }

  default Optional<Table> table() {
    return Optional.empty();
  }

  /** Sentences, which go below any table. */
  Text inWords();

  /** What follows the test in the sentence for a paper, up to the last full stop. */
  Text forPaper();

  void addTo(JsonObject json);
}
