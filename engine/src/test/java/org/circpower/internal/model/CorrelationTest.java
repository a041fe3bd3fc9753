package org.circpower.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.circpower.internal.catalog.Catalog;
import org.circpower.internal.design.Paired;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.PairDensity;
import org.circpower.testing.ExampleCells;
import org.circpower.testing.Studies;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The population's Fisher-Lee correlation. */
class CorrelationTest {
  private static final Model BVM = Catalog.model("bvm").orElseThrow();

  static Stream<Named<Model>> models() {
    return Catalog.models().stream().map(model -> Named.of(model.id(), model));
  }

  /** The trapezoidal rule on 128² points is exact to rounding for a density this smooth. */
  @ParameterizedTest
  @MethodSource("models")
  void isTheDensitysOrElseIsAbsent(Model model) {
    Cell cell = ExampleCells.of(model).get(0);
    if (model.hasDensity() && model.design() == Paired.TWO_ANGLES) {
      assertThat(model.effectSize(cell).orElseThrow())
          .isCloseTo(byDefinition(model.density(cell)), within(1e-6));
    } else if (!model.hasDensity() && model.design() instanceof Paired) {
      assertThat(model.effectSize(cell)).isEmpty();
    }
  }

  @Test
  void followsTheMeansOfBvm() {
    Cell cell =
        Studies.bvm(3, 2, 1.2, 10).with("mu1", 6.1).with("mu2", 0.35).with("mu12", 1).with("q", -1);
    assertThat(BVM.effectSize(cell).orElseThrow())
        .isCloseTo(byDefinition(BVM.density(cell)), within(1e-6));
  }

  /** With uniform margins θ₁ − qθ₂ is VM(μ₁₂, κ₁₂), whose mean resultant length is known. */
  @ParameterizedTest
  @CsvSource({"1, 0.4463899659", "1e4, 0.99994999875", "1e6, 0.9999995"})
  void isTheSquaredResultantUnderUniformMargins(double kappa12, double resultant) {
    assertThat(BVM.effectSize(Studies.bvm(0, 0, kappa12, 10).with("q", -1)).orElseThrow())
        .isCloseTo(-resultant * resultant, within(1e-7));
  }

  /** Concentrated angles are normal, with the correlation λ/√(κ₁κ₂) in the sine model. */
  @Test
  void keepsItsDigitsAtGreatConcentration() {
    Model sine = Catalog.model("sine").orElseThrow();
    Cell cell =
        Cell.defaults(sine, 10).with("kappa1", 1e6).with("kappa2", 1e6).with("lambda", -3e5);
    assertThat(sine.effectSize(cell).orElseThrow()).isCloseTo(-0.3, within(1e-5));
    assertThat(BVM.effectSize(Studies.bvm(1e6, 1e6, 0, 10))).hasValue(0);
    assertThat(BVM.effectSize(Studies.bvm(1e6, 1e6, 2, 10)).orElseThrow())
        .isCloseTo(BVM.effectSize(Studies.bvm(1e5, 1e5, 2, 10)).orElseThrow(), within(1e-5));
  }

  /** det E xy′ / √(det E xx′ · det E yy′), for the unit vectors x and y. */
  private static double byDefinition(PairDensity density) {
    int steps = 128;
    RealMatrix moments = MatrixUtils.createRealMatrix(4, 4);
    for (int i = 0; i < steps; i++) {
      for (int j = 0; j < steps; j++) {
        double x = 2 * Math.PI * i / steps;
        double y = 2 * Math.PI * j / steps;
        RealVector unit =
            new ArrayRealVector(new double[] {Math.cos(x), Math.sin(x), Math.cos(y), Math.sin(y)});
        moments =
            moments.add(unit.mapMultiply(Math.exp(density.logDensity(x, y))).outerProduct(unit));
      }
    }
    return determinant(moments, 0, 2)
        / Math.sqrt(determinant(moments, 0, 0) * determinant(moments, 2, 2));
  }

  private static double determinant(RealMatrix matrix, int row, int column) {
    return new LUDecomposition(matrix.getSubMatrix(row, row + 1, column, column + 1))
        .getDeterminant();
  }
}
