package org.fahan.study.agesets;

import java.util.List;
import org.fahan.study.Paper.Section;
import org.fahan.study.Work;
import org.fahan.study.audit.agesets.SimulationAudit;

/** The paper's simulations beside ours. It stays for programs written against release 1.0.0. */
public final class SimulationFindings {
  private final Work<?> work;

  public SimulationFindings(Work<?> work) {
    this.work = work;
  }

  public List<Section> sections() {
    return new SimulationAudit(work).sections();
  }
}
