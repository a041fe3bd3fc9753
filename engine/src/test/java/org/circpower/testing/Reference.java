package org.circpower.testing;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.sample.Sample;

/** The reference values and data among the test resources, whose README names their sources. */
public final class Reference {
  public static final String MILWAUKEE = "milwaukee_wind.csv";

  private Reference() {}

  /** The entry of values.json for one data file. */
  public static JsonObject values(String file) {
    return JsonParser.parseString(text("reference/values.json"))
        .getAsJsonObject()
        .getAsJsonObject(file);
  }

  /** The data files that hold two angles. */
  public static List<String> torusFiles() {
    return List.of(
        "samples/null.csv",
        "samples/weak.csv",
        "samples/strong.csv",
        "samples/shifted.csv",
        "samples/tight.csv",
        "samples/small.csv",
        MILWAUKEE);
  }

  /** A data file's pairs, with angles in radians. */
  public static Sample sample(String file) {
    List<String> lines = text("data/" + file).lines().toList();
    String[] header = lines.get(0).split(",", -1);
    double[][] columns = new double[2][lines.size() - 1];
    for (int side = 0; side < 2; side++) {
      int column = side;
      Arrays.setAll(
          columns[side],
          row -> {
            double value = Double.parseDouble(lines.get(row + 1).split(",", -1)[column]);
            return header[column].endsWith("_deg") ? Angles.wrap(Math.toRadians(value)) : value;
          });
    }
    return Sample.of(columns[0], columns[1]);
  }

  public static String text(String resource) {
    try (InputStream in = Reference.class.getResourceAsStream("/" + resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
