package org.circpower.internal.text;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault in what the user gave. The command line prints the message alone and exits with 2. */
public final class BadInputException extends IllegalArgumentException
    implements RemediableException {
  private static final long serialVersionUID = 1;

  private final @Nullable Remedy remedy;

  public BadInputException(String message) {
    super(message);
    remedy = null;
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
    remedy = null;
  }

  public BadInputException(String message, Remedy remedy) {
    super(RemediableException.message(message, remedy));
    this.remedy = remedy;
  }

  @Override
  public Optional<Remedy> remedy() {
    return Optional.ofNullable(remedy);
  }
}
