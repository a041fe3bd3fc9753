package org.circpower.spark;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.ExceptionMethod;
import net.bytebuddy.matcher.ElementMatchers;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectSessionTest {
  /**
   * Asked for its context, Connect's session throws the first in Spark 4, and lacks the method in
   * 3.5.
   */
  @ParameterizedTest
  @ValueSource(classes = {UnsupportedOperationException.class, NoSuchMethodError.class})
  void aSessionWithoutAContextIsRefused(Class<? extends Throwable> failure)
      throws ReflectiveOperationException {
    SparkSession connect =
        new ByteBuddy()
            .subclass(SparkSession.class)
            .method(ElementMatchers.named("sparkContext"))
            .intercept(ExceptionMethod.throwing(failure))
            .make()
            .load(getClass().getClassLoader())
            .getLoaded()
            .getConstructor()
            .newInstance();
    assertThatThrownBy(() -> SparkStudies.on(connect))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("Spark Connect", "spark-submit")
        .hasCauseInstanceOf(failure);
  }
}
