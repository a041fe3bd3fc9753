package org.circpower.internal.scripts;

import java.util.Optional;
import org.circpower.internal.text.RemediableException;
import org.circpower.internal.text.Remedy;
import org.jspecify.annotations.Nullable;

/** An interpreter cannot do its work, which is no one sample's fault and so stops the study. */
public final class InterpreterException extends RuntimeException implements RemediableException {
  private static final long serialVersionUID = 1;

  private final @Nullable Remedy remedy;

  InterpreterException(String message) {
    super(oneLine(message));
    remedy = null;
  }

  InterpreterException(String message, Remedy remedy) {
    super(RemediableException.message(oneLine(message), remedy));
    this.remedy = remedy;
  }

  @Override
  public Optional<Remedy> remedy() {
    return Optional.ofNullable(remedy);
  }

  private static String oneLine(String message) {
    return message.strip().replaceAll("\\s+", " ");
  }
}
