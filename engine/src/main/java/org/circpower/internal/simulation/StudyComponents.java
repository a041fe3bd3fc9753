package org.circpower.internal.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.circpower.internal.resampling.Permutations;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Component;
import org.circpower.internal.spec.Estimator;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;

/** A study's model, tests and estimators, which requests name by their ids. */
record StudyComponents(Model model, List<HypothesisTest> tests, List<Estimator> estimators) {
  HypothesisTest test(String id) {
    return find(tests, id);
  }

  Estimator estimator(String id) {
    return find(estimators, id);
  }

  /** Rough nanoseconds to answer the requests on one replicate, if no permutations stop early. */
  double cost(List<TallyRequest<?>> requests, Cell cell) {
    Map<Object, Double> byWork = new LinkedHashMap<>();
    for (TallyRequest<?> request : requests) {
      if (request instanceof TallyRequest.EstimationErrors errors) {
        byWork.put(errors, estimator(errors.id()).cost(cell));
      }
      for (StatisticKey key : request.statistics()) {
        HypothesisTest test = test(key.id());
        if (key.permutes()) {
          int count = Permutations.of(cell.n(), key.permutations(), 0).count();
          byWork.put(key, test.cost(cell) + count * test.permutationCost(cell));
        } else {
          byWork.put(key.id(), test.cost(cell));
        }
      }
    }
    return byWork.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static <T extends Component> T find(List<T> components, String id) {
    for (T component : components) {
      if (component.id().equals(id)) {
        return component;
      }
    }
    throw new IllegalArgumentException("the study has no " + id);
  }
}
