package org.fahan.marks;

import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Sorts one lesson's hand-ins by student. Only an id joins two that differ; a name alone never
 * does.
 */
final class Roll {
  private final Map<String, List<HandIn>> byStudent = new LinkedHashMap<>();
  private final Map<String, Set<String>> byPrint = new HashMap<>();
  private final Map<String, Set<String>> byName = new HashMap<>();
  private final Map<String, Set<String>> byNumber = new HashMap<>();

  private final Map<String, Set<String>> bySenderName = new HashMap<>();

  Roll(List<HandIn> handIns) {
    // A loose copy of work that also came through the course system joins it.
    handIns.stream()
        .sorted(Comparator.comparing(each -> each.sender().isEmpty()))
        .forEach(this::add);
  }

  private void add(HandIn handIn) {
    Set<String> owners = byPrint.computeIfAbsent(handIn.print(), print -> new LinkedHashSet<>());
    String number = folded(handIn.book().studentId());
    String name = folded(handIn.name());
    String key =
        handIn
            .sender()
            .map(Sender::key)
            // Two who gave no name may well have given the same answers.
            .or(() -> owners.stream().filter(owner -> !name.isEmpty()).findFirst())
            .orElse(number.isEmpty() ? "file " + byStudent.size() : "typed " + number + " " + name);
    owners.add(key);
    handIn
        .sender()
        .ifPresent(
            sender ->
                bySenderName.computeIfAbsent(sender.name(), each -> new HashSet<>()).add(key));
    byStudent.computeIfAbsent(key, each -> new ArrayList<>()).add(handIn);
    byName.computeIfAbsent(name, each -> new HashSet<>()).add(key);
    byNumber.computeIfAbsent(number, each -> new HashSet<>()).add(key);
  }

  private static String folded(String typed) {
    return Normalizer.normalize(typed.strip(), Normalizer.Form.NFC)
        .replaceAll("\\s+", " ")
        .toLowerCase(Locale.ROOT);
  }

  /** In the order of their names. */
  List<Student> students(Function<HandIn, Script> marking) {
    Collator alphabet = Collator.getInstance(Locale.ROOT);
    return byStudent.values().stream()
        .map(handIns -> student(handIns, marking))
        .sorted(Comparator.comparing(Student::name, alphabet).thenComparing(Student::id))
        .toList();
  }

  private Student student(List<HandIn> handIns, Function<HandIn, Script> marking) {
    Set<String> prints = new HashSet<>();
    List<Script> scripts =
        handIns.stream()
            .filter(each -> prints.add(each.print()))
            .map(marking)
            .sorted(
                Comparator.comparingDouble((Script script) -> -script.completed())
                    .thenComparing(script -> script.handIn().file()))
            .toList();
    HandIn first = scripts.get(0).handIn();
    List<String> remarks = new ArrayList<>();
    String files = handIns.stream().map(HandIn::file).collect(Collectors.joining(", "));
    if (scripts.size() > 1) {
      remarks.add(
          "Doubled: "
              + scripts.size()
              + " hand-ins that differ ("
              + files
              + "). The most complete is shown first.");
    } else if (handIns.size() > 1) {
      remarks.add("Handed in twice or more, with the same work (" + files + ").");
    }
    if (first.book().student().isBlank()) {
      remarks.add("No name was typed.");
    } else if (shared(byPrint, first.print())) {
      remarks.add("The same work, under the same name, came from another student.");
    } else if (shared(byName, folded(first.name()))) {
      remarks.add("Another hand-in has this name, and may or may not be the same student's.");
    } else if (shared(byNumber, folded(first.book().studentId()))) {
      remarks.add("Another hand-in has this student number.");
    }
    first
        .sender()
        .filter(sender -> isAnother(sender, first.name()))
        .ifPresent(sender -> remarks.add("The course system has this from " + sender.name() + "."));
    if (first.sender().filter(Sender::late).isPresent()) {
      remarks.add("Late.");
    }
    remarks.addAll(scripts.get(0).remarks());
    return new Student(scripts, List.copyOf(remarks));
  }

  /** Under blind marking all senders have one name, which says nothing. */
  private boolean isAnother(Sender sender, String typed) {
    boolean blind =
        sender.name().matches("(?i)participant|")
            || bySenderName.getOrDefault(sender.name(), Set.of()).size() > 2;
    String known = letters(sender.name()).replace(" ", "");
    return !blind && Arrays.stream(letters(typed).split(" +", -1)).noneMatch(known::contains);
  }

  private static String letters(String name) {
    return Normalizer.normalize(folded(name), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[^\\p{L}]+", " ")
        .strip();
  }

  private static boolean shared(Map<String, Set<String>> index, String key) {
    return !key.isEmpty() && index.getOrDefault(key, Set.of()).size() > 1;
  }
}
