package org.circpower.jobs.studyfile;

import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.circpower.study.Scripts;
import org.circpower.study.Study;

/** Reads a study file that has no scripts. */
public final class StudyFiles {
  private StudyFiles() {}

  public static Study read(String path, String... overrides) {
    return StudyFile.read(path, Configuration::new, List.of(overrides), Scripts.of(), note -> {});
  }
}
