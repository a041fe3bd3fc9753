package org.circpower.jobs.cli;

import java.io.PrintWriter;
import org.circpower.jobs.job.Installation;
import org.circpower.jobs.report.StudyReport;
import org.circpower.jobs.spark.HadoopStorage;
import org.circpower.jobs.store.LocalStorage;
import org.circpower.jobs.store.ResultDirectory;
import org.circpower.jobs.store.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Rebuild the report of a results directory.")
final class ReportCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The --out of a finished run or solve.")
  private String directory;

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    Storage storage =
        Installation.hasSpark()
            ? HadoopStorage.at(directory, new CommandLineHadoop().get())
            : LocalStorage.at(directory);
    ResultDirectory.rewriteReport(storage, StudyReport::render, err::println);
    err.println("Wrote " + StudyReport.PAGE + ", its figures and its tables in " + directory);
  }
}
