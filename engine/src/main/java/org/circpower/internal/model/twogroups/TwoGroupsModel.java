package org.circpower.internal.model.twogroups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.circpower.internal.densities.TorusSampler;
import org.circpower.internal.design.Grouped;
import org.circpower.internal.families.AngleFamily;
import org.circpower.internal.families.Role;
import org.circpower.internal.numerics.Angles;
import org.circpower.internal.spec.Cell;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.spec.Parameter;
import org.circpower.internal.spec.ReadableName;
import org.circpower.internal.spec.Sampler;
import org.circpower.internal.text.BadInputException;

/** An angle in two groups, with n rows in all. */
public record TwoGroupsModel(AngleFamily family) implements Model {
  public static final TwoGroupsModel INSTANCE = new TwoGroupsModel(AngleFamily.all().get(0));

  private static final Parameter SHARE =
      Parameter.real("share1", "share of the rows that are in the first group", 0, 1)
          .withDefault(0.5);

  @Override
  public String id() {
    Map<String, String> options =
        family.id().equals(INSTANCE.family.id()) ? Map.of() : Map.of("family", family.id());
    return new ComponentName("two_groups", options).toString();
  }

  @Override
  public String description() {
    return "An angle of the %s family in two groups, with n rows in all. Under the null hypothesis both groups come from the mixture of the two"
        .formatted(family.title());
  }

  @Override
  public ReadableName readableName() {
    return new ReadableName(family.title(), "");
  }

  @Override
  public Map<String, String> optionsInWords() {
    return Map.of("family", AngleFamily.inWords());
  }

  @Override
  public Map<String, Function<String, Model>> options() {
    return Map.of(
        "family", id -> new TwoGroupsModel(AngleFamily.named("family", id, AngleFamily.all())));
  }

  @Override
  public Design design() {
    return Grouped.DESIGN;
  }

  @Override
  public List<Parameter> parameters() {
    List<Parameter> first = family.columns(Role.FIRST_GROUP);
    List<Parameter> second = family.columns(Role.SECOND_GROUP);
    List<Parameter> all = new ArrayList<>(first);
    for (int i = 0; i < first.size(); i++) {
      all.add(second.get(i).twinOf(first.get(i).name()));
    }
    all.add(SHARE);
    return List.copyOf(all);
  }

  @Override
  public List<HypothesisTest> tests() {
    return GroupTests.ALL;
  }

  @Override
  public NullHypothesis nullHypothesis() {
    return NullHypothesis.SEPARATE_DRAWS;
  }

  @Override
  public String inWords() {
    return "a " + family.title() + " distribution in each group";
  }

  @Override
  public List<Integer> groupSizes(Cell cell) {
    return List.of(firstSize(cell), cell.n() - firstSize(cell));
  }

  @Override
  public void validate(Cell cell) {
    family.validate(Role.FIRST_GROUP, cell);
    family.validate(Role.SECOND_GROUP, cell);
    if (firstSize(cell) < 1 || firstSize(cell) >= cell.n()) {
      throw new BadInputException("share1 leaves one of the groups empty");
    }
  }

  @Override
  public double cost(Cell cell) {
    return 25.0 * cell.n();
  }

  @Override
  public Sampler sampler(Cell cell) {
    AngleFamily.Transform one = family.transform(Role.FIRST_GROUP, cell);
    AngleFamily.Transform two = family.transform(Role.SECOND_GROUP, cell);
    double centre1 = cell.get("mu1");
    double centre2 = Angles.wrap(cell.get("mu2")); // a search may pass a whole turn
    int firstRows = firstSize(cell);
    return new TorusSampler() {
      private double[] ofFirst = {};

      @Override
      protected void transform(double[] angles, double[] labels, int count) {
        int boundary = count / cell.n() * firstRows;
        if (ofFirst.length != angles.length) {
          ofFirst = new double[angles.length];
        }
        System.arraycopy(angles, 0, ofFirst, 0, angles.length);
        one.toDeviations(ofFirst, labels, boundary);
        toAngles(ofFirst, centre1, boundary);
        two.toDeviations(angles, labels, count);
        toAngles(angles, centre2, count);
        System.arraycopy(ofFirst, 0, angles, 0, boundary);
        Arrays.fill(labels, 0, boundary, 1);
        Arrays.fill(labels, boundary, count, 2);
      }
    };
  }

  private static int firstSize(Cell cell) {
    return (int) Math.round(cell.get(SHARE.name()) * cell.n());
  }
}
