package org.fahan.model.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fahan.text.BadInput;

/** Rates by name. A free one is a number; a derived one is a formula of others. */
public final class NamedRates {
  public static final int MOST = 200;
  public static final NamedRates NONE = new NamedRates(List.of());

  private final List<Definition> definitions;
  private final List<String> names;
  private final List<Formula> formulas = new ArrayList<>();
  private final List<Integer> order = new ArrayList<>();
  private final List<Integer> free = new ArrayList<>();

  /** {@code label} is its name in plain words, or empty. */
  public record Definition(String name, String text, String label) {
    public String line() {
      return name + " = " + text + (label.isEmpty() ? "" : " # " + label);
    }
  }

  private NamedRates(List<Definition> definitions) {
    this.definitions = definitions;
    names = definitions.stream().map(Definition::name).toList();
    for (Definition each : definitions) {
      if (Collections.frequency(names, each.name()) > 1) {
        throw new BadInput(
            "needs the rate " + BadInput.quote(each.name()) + ", which is given twice");
      }
      try {
        formulas.add(FormulaReader.read(each.text(), names));
      } catch (BadInput cause) {
        throw new BadInput(
            "needs "
                + BadInput.quote(each.name() + " = " + each.text())
                + ", which "
                + cause.getMessage());
      }
      if (FormulaReader.names(each.text()).isEmpty()) {
        free.add(formulas.size() - 1);
      }
    }
    IntStream.range(0, names.size()).forEach(rate -> place(rate, new ArrayList<>()));
  }

  /** Those of the definitions that some formulas need. A refusal is a clause. */
  public static NamedRates neededBy(Collection<String> formulas, List<Definition> offered) {
    Set<String> needed = new HashSet<>();
    Deque<String> texts = new ArrayDeque<>(new HashSet<>(formulas));
    while (!texts.isEmpty()) {
      for (String name : FormulaReader.names(texts.pop())) {
        if (needed.add(name)) {
          offered.stream()
              .filter(each -> each.name().equals(name))
              .forEach(each -> texts.push(each.text()));
        }
      }
    }
    List<Definition> kept = offered.stream().filter(each -> needed.contains(each.name())).toList();
    if (kept.size() > MOST) {
      throw new BadInput("needs more than the limit of " + MOST + " rates");
    }
    return new NamedRates(kept);
  }

  /** After all that it is derived from. */
  private void place(int rate, List<String> waiting) {
    if (waiting.contains(names.get(rate))) {
      throw new BadInput(
          "needs rates that are defined by each other: " + String.join(", ", waiting));
    }
    if (!order.contains(rate)) {
      waiting.add(names.get(rate));
      FormulaReader.names(definitions.get(rate).text())
          .forEach(name -> place(names.indexOf(name), waiting));
      waiting.remove(waiting.size() - 1);
      order.add(rate);
    }
  }

  public List<Definition> definitions() {
    return definitions;
  }

  public List<Definition> free() {
    return free.stream().map(definitions::get).toList();
  }

  /** Of the free rates, as they are defined. */
  public double[] values() {
    return free.stream()
        .mapToDouble(rate -> formulas.get(rate).at(new Formula.Sloped[0]).value())
        .toArray();
  }

  public Formula read(String text) {
    return FormulaReader.read(text, names);
  }

  /** Every rate at these values of the free ones, with its slope in one of them. */
  public Formula.Sloped[] at(double[] values, int chosen) {
    Formula.Sloped[] all = new Formula.Sloped[names.size()];
    for (int rate : order) {
      int place = free.indexOf(rate);
      all[rate] =
          place < 0
              ? formulas.get(rate).at(all)
              : new Formula.Sloped(values[place], place == chosen ? 1 : 0);
    }
    return all;
  }
}
