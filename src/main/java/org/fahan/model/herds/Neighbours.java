package org.fahan.model.herds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Our extension: a year in which the households of a run hire, adopt and take in one another. It
 * draws nothing at random. All households take each step together, as one's step changes another's.
 */
final class Neighbours {
  private final Rules.Help rules;

  /** This year's households with a son to spare as an heir, once one has been needed. */
  private Descent.@Nullable Index donors;

  Neighbours(Rules.Help rules) {
    this.rules = rules;
  }

  void founded(Household household, @Nullable Household parent) {
    if (rules.adoption()) {
      household.descent = new Descent(parent == null ? null : parent.descent);
    }
  }

  void liveYear(List<Household> living, Run run) {
    living.forEach(Household::grow);
    hire(living);
    for (Household each : living) {
      if (each.patron != null) {
        each.eatAt(each.patron);
      }
    }
    living.forEach(each -> each.eatAndDie(run));
    List<Household> next = new ArrayList<>();
    for (Household each : living) {
      if (!each.family.managerDied()) {
        next.add(each);
      } else if (!(rules.adoption() && adopt(each, living, next, run))) {
        each.bequeath(run, next::add);
      }
    }
    settle(next, run);
    donors = null;
  }

  /** A patron hires his own client, if he has one; others hire from the poorest household. */
  private void hire(List<Household> living) {
    List<Household> employers = living.stream().filter(Household::mustHire).toList();
    if (employers.isEmpty()) {
      return;
    }
    Map<Household, Household> firstClients = new HashMap<>();
    Queue<Household> poorest = new ArrayDeque<>();
    for (Household each : living) {
      if (each.patron != null) {
        firstClients.putIfAbsent(each.patron, each);
      }
    }
    if (rules.herders() == Rules.Herders.KIN) {
      living.stream()
          .filter(Household::hasSpareSon)
          .sorted(Comparator.comparingDouble(each -> each.cattle() / (double) each.people()))
          .forEach(poorest::add);
    }
    for (Household employer : employers) {
      Household client = firstClients.get(employer);
      while (!poorest.isEmpty() && !poorest.element().hasSpareSon()) {
        poorest.remove();
      }
      if (client != null) {
        employer.payWage(client);
      } else if (poorest.isEmpty()) {
        employer.payWage(null);
      } else {
        poorest.element().sendSonTo(employer);
      }
    }
  }

  private boolean adopt(Household heirless, List<Household> living, List<Household> next, Run run) {
    if (heirless.herd.isEmpty() || heirless.family.hasHerder()) {
      return false;
    }
    Optional<Household> nearest = donors == null ? Optional.empty() : donors.nearestTo(heirless);
    if (nearest.filter(Household::canSpareAnHeir).isEmpty()) {
      donors = new Descent.Index(living.stream().filter(Household::canSpareAnHeir).toList());
      nearest = donors.nearestTo(heirless);
    }
    nearest.ifPresent(kin -> next.add(heirless.leaveToSonOf(kin, run)));
    return nearest.isPresent();
  }

  /** Who stands on their own, who is a client of whom, and who leaves. */
  private void settle(List<Household> all, Run run) {
    for (Household each : all) {
      if (each.cattle() >= rules.setUpHerd()) {
        each.patron = null;
      }
    }
    // Decided before anyone changes hands, so that the order of the households does not matter.
    List<Household> needy =
        rules.leavers() == Rules.Leavers.CLIENTS
            ? all.stream()
                .filter(
                    each ->
                        !each.standsAlone() && (each.patron == null || !each.patron.standsAlone()))
                .toList()
            : List.of();
    if (!needy.isEmpty()) {
      Household richest =
          all.stream()
              .filter(Household::standsAlone)
              .max(Comparator.comparingInt(Household::cattle))
              .orElse(null);
      needy.forEach(each -> each.patron = richest);
    }
    for (Household each : all) {
      if (each.patron == null && each.herd.isEmpty()) {
        run.end(each, Ending.NO_CATTLE);
      } else {
        run.keep(each);
      }
    }
  }
}
