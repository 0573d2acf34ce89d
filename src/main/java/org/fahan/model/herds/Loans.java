package org.fahan.model.herds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;

/**
 * Our extension: between years, the richest households lend cows to the poorest. The borrower keeps
 * the milk and calves, and at the term returns as many cows, or as many as he has. A debt lapses
 * when either household ends.
 */
final class Loans {
  private record Loan(Household lender, Household borrower, int cows, int due) {}

  private final Rules.Lending rules;
  private final double povertyLine;
  private final Queue<Loan> open = new ArrayDeque<>();
  private final Set<Household> debtors = new HashSet<>();

  Loans(Rules.Extensions extensions) {
    rules = extensions.lending();
    povertyLine = extensions.povertyLine();
  }

  void repayAndLend(List<Household> households, int year) {
    while (!open.isEmpty() && open.element().due() <= year) {
      Loan loan = open.remove();
      debtors.remove(loan.borrower());
      if (!loan.lender().ended && !loan.borrower().ended) {
        send(loan.cows(), loan.borrower(), loan.lender());
      }
    }
    List<Household> poor = new ArrayList<>();
    List<Household> rich = new ArrayList<>();
    for (Household household : households) {
      if (household.isPoor(povertyLine)) {
        poor.add(household);
      } else if (household.cattle() - rules.cows() >= rules.lenderHerd()) {
        rich.add(household);
      }
    }
    poor.removeIf(each -> debtors.contains(each) || each.patron != null);
    poor.sort(Comparator.comparingDouble(each -> each.cattle() / (double) each.people()));
    rich.sort(Comparator.comparingInt(Household::cattle).reversed());
    for (int i = 0; i < Math.min(poor.size(), rich.size()); i++) {
      int cows = send(rules.cows(), rich.get(i), poor.get(i));
      open.add(new Loan(rich.get(i), poor.get(i), cows, year + rules.years()));
      debtors.add(poor.get(i));
    }
  }

  private static int send(int cows, Household from, Household to) {
    int sent = from.herd.sendCows(cows, to.herd);
    from.borrowed -= sent;
    to.borrowed += sent;
    return sent;
  }
}
