package org.fahan.study;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.fahan.text.Ids;
import org.fahan.text.Internal;

/**
 * The studies on offer, in the order of their tabs. A built-in one is built when it is first
 * needed.
 */
public record Studies(List<Study<?>> all) {
  /**
   * What is known of a study without building it: its id, its tab's id, its title and description,
   * and the society that it is about, where another tab is about the same one and shares parameters
   * with it.
   */
  @Internal
  public record Entry(
      String id,
      String tab,
      String title,
      String description,
      String society,
      Supplier<Study<?>> study) {
    public boolean isTab() {
      return id.equals(tab);
    }
  }

  /**
   * A built-in study names its listing in {@code resources/services}, so that nothing here imports
   * it.
   */
  @Internal
  public interface Listing {
    Entry entry();
  }

  public static Studies builtIn() {
    List<Entry> entries = new ArrayList<>();
    for (Listing listing : ServiceLoader.load(Listing.class, Studies.class.getClassLoader())) {
      entries.add(listing.entry());
    }
    return new Studies(new OnDemand(List.copyOf(entries)));
  }

  public Study<?> find(String id) {
    return Ids.find("model", id, entries(), Entry::id).study().get();
  }

  @Internal
  public List<Entry> entries() {
    return all instanceof OnDemand lazy
        ? lazy.entries
        : all.stream()
            .map(
                study ->
                    new Entry(
                        study.id(),
                        study.tab().id(),
                        study.title(),
                        study.description(),
                        "",
                        () -> study))
            .toList();
  }

  /** The study that a tab is named after, and its guests. */
  @Internal
  public List<Study<?>> inTab(Study<?> tab) {
    return entries().stream()
        .filter(entry -> entry.tab().equals(tab.id()))
        .<Study<?>>map(entry -> entry.study().get())
        .toList();
  }

  /** The studies of other tabs that are about the same society. */
  @Internal
  public List<Entry> sameSociety(Study<?> study) {
    String society = Ids.find("model", study.id(), entries(), Entry::id).society();
    return entries().stream()
        .filter(
            entry ->
                !society.isEmpty()
                    && entry.society().equals(society)
                    && !entry.id().equals(study.id()))
        .toList();
  }

  private static final class OnDemand extends AbstractList<Study<?>> {
    private final List<Entry> entries;

    OnDemand(List<Entry> entries) {
      this.entries = entries;
    }

    @Override
    public Study<?> get(int index) {
      return entries.get(index).study().get();
    }

    @Override
    public int size() {
      return entries.size();
    }
  }
}
