package org.circpower.jobs.job;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a local task its own copy of what an executor would be sent, since a script's function
 * counts the calls that it lost in one task. Strings are shared, because a script may be huge.
 */
final class TaskCopy {
  private record SharedText(int index) implements Serializable {}

  private TaskCopy() {}

  static <T extends Serializable> T of(T original, Class<T> type) {
    List<String> texts = new ArrayList<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ObjectOutputStream out = new TextKeeper(bytes, texts)) {
        out.writeObject(original);
      }
      return type.cast(new TextRestorer(bytes.toByteArray(), texts).readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot copy a study for a task", e);
    }
  }

  private static final class TextKeeper extends ObjectOutputStream {
    private final List<String> texts;

    TextKeeper(ByteArrayOutputStream bytes, List<String> texts) throws IOException {
      super(bytes);
      this.texts = texts;
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object object) {
      if (object instanceof String text) {
        texts.add(text);
        return new SharedText(texts.size() - 1);
      }
      return object;
    }
  }

  private static final class TextRestorer extends ObjectInputStream {
    private final List<String> texts;

    TextRestorer(byte[] bytes, List<String> texts) throws IOException {
      super(new ByteArrayInputStream(bytes));
      this.texts = texts;
      enableResolveObject(true);
    }

    @Override
    protected Object resolveObject(Object object) {
      return object instanceof SharedText shared ? texts.get(shared.index) : object;
    }
  }
}
