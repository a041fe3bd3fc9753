package org.circpower.jobs.analysis;

import java.util.List;
import org.circpower.inference.GoodnessOfFit;
import org.circpower.inference.GoodnessOfFit.Watson;
import org.circpower.jobs.data.PairedData;

/**
 * Watson's test of one part of the bvm model.
 *
 * @param key its name in JSON
 * @param label its name in a sentence
 */
record FitCheck(String key, String label, Watson test) {
  static List<FitCheck> of(GoodnessOfFit tests, PairedData data) {
    return List.of(
        new FitCheck("margin1", "'" + data.first().name() + "'", tests.first()),
        new FitCheck("margin2", "'" + data.second().name() + "'", tests.second()),
        new FitCheck("binding", "the binding density", tests.binding()));
  }
}
