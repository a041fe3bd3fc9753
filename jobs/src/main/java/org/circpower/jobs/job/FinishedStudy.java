package org.circpower.jobs.job;

import java.util.Optional;
import org.circpower.jobs.store.Results;
import org.circpower.jobs.store.Storage;
import org.circpower.jobs.store.TableSource;

/**
 * What a {@link StudyJob} leaves.
 *
 * @param storage where it was published, if anywhere
 * @param replicates how to compute the kept replicates, which the results never hold
 */
public record FinishedStudy(
    Results results, Optional<Storage> storage, Optional<TableSource.Parts> replicates) {}
