package org.fahan.model.lineage;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The life-cycle graph (the paper's Figure 1): three flows out of each of the six groups. */
public record LifeCycle(List<Flow> flows) {
  public static LifeCycle of(Rates rates) {
    List<Flow> flows = new ArrayList<>();
    for (GenerationGroup mothers : GenerationGroup.ALL) {
      double young = rates.marryingYoung(mothers);
      flows.add(new Flow(mothers, mothers.husbands(true).earlyBorn(), true, young * rates.ny1()));
      flows.add(new Flow(mothers, mothers.husbands(true).lateBorn(), true, young * rates.ny2()));
      flows.add(
          new Flow(mothers, mothers.husbands(false).earlyBorn(), false, (1 - young) * rates.no()));
    }
    return new LifeCycle(List.copyOf(flows));
  }

  /** The groups from which this one descends, itself included. */
  public Set<GenerationGroup> ancestors(GenerationGroup group) {
    Set<GenerationGroup> found = EnumSet.of(group);
    boolean more = true;
    while (more) {
      more = false;
      for (Flow flow : flows) {
        more |= flow.rate() > 0 && found.contains(flow.daughters()) && found.add(flow.mothers());
      }
    }
    return found;
  }

  /** Whether every group descends from every other: the graph is strongly connected. */
  public boolean isIrreducible() {
    return GenerationGroup.ALL.stream()
        .allMatch(group -> ancestors(group).containsAll(GenerationGroup.ALL));
  }

  /**
   * Whether the lengths of the cycles, in fahans, have no common divisor. Every cycle here that
   * avoids the loops has an even length, so only a loop can make it so.
   */
  public boolean isAperiodic() {
    return flows.stream().anyMatch(flow -> flow.mothers() == flow.daughters() && flow.rate() > 0);
  }
}
