package org.circpower.internal.scripts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.circpower.internal.spec.ComponentName;
import org.circpower.internal.spec.Design;
import org.circpower.internal.spec.HypothesisTest;
import org.circpower.internal.spec.Model;
import org.circpower.internal.text.BadInputException;

/** The functions of a user's scripts, by name. */
public final class LoadedScripts {
  public static final LoadedScripts NONE = new LoadedScripts(List.of());

  private final List<ScriptProgram> programs;
  private final Set<String> takenColumns;

  LoadedScripts(List<ScriptProgram> programs) {
    this(programs, Set.of());
  }

  private LoadedScripts(List<ScriptProgram> programs, Set<String> takenColumns) {
    this.programs = programs;
    this.takenColumns = takenColumns;
  }

  /** These scripts, for a study whose tables have these columns beside a model's parameters. */
  public LoadedScripts beside(Set<String> columns) {
    return new LoadedScripts(programs, columns);
  }

  /** Ends the interpreters of all scripts, for a process that lives on after its command. */
  public static void endIdleInterpreters() {
    ScriptProgram.releaseAll();
  }

  public List<String> names() {
    return programs.stream().flatMap(program -> program.functions().stream()).toList();
  }

  public Optional<Model> model(String name) {
    return find(name, (program, given) -> new ModelFunction(program, given, takenColumns));
  }

  public Optional<HypothesisTest> test(String name, Design design) {
    return find(name, (program, given) -> new TestFunction(program, given, design));
  }

  private <T> Optional<T> find(String text, BiFunction<ScriptProgram, ComponentName, T> adapter) {
    ComponentName name = ComponentName.parse(text);
    List<ScriptProgram> found =
        programs.stream().filter(program -> program.functions().contains(name.id())).toList();
    if (found.size() > 1) {
      throw new BadInputException(name.id() + " is defined in both R and Python: rename one");
    }
    return found.stream().findFirst().map(program -> adapter.apply(program, name));
  }
}
