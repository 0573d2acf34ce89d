package org.fahan.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.fahan.text.Internal;
import org.jspecify.annotations.Nullable;

/** All that one model offers a user. Register it in {@link Studies}. */
public final class Study<R> {
  /** How many sliders the class view and the stage have room for. */
  @Internal public static final int MOST_IN_FRONT = 6;

  private final SweepPage<R> sweep;
  private final Builder<R> declared;
  private final List<Page> pages;
  private final List<Parameter<?>> modelParameters;
  private final List<Parameter<?>> controls;

  private Study(Builder<R> declared) {
    this.declared = declared;
    modelParameters =
        declared.groups.stream().flatMap(group -> group.parameters().stream()).toList();
    List<Page> all = new ArrayList<>(declared.pages);
    int beforeAbout = (int) all.stream().filter(page -> page.text().isEmpty()).count();
    sweep = new SweepPage<>(this);
    all.addAll(beforeAbout, List.of(sweep.page().under(declared.sweepDepth), Page.DATA));
    pages = List.copyOf(all);
    controls =
        pages.stream()
            .flatMap(page -> page.controls().stream())
            .filter(each -> !modelParameters.contains(each))
            .distinct()
            .toList();
  }

  /** The id is typed on the command line, and the title names the tab. */
  public static <R> Builder<R> builder(
      String id,
      String title,
      String description,
      Computation<R> main,
      BiFunction<R, Settings, Summary> summary) {
    return new Builder<>(id, title, description, main, summary);
  }

  @Internal
  public static <R> Builder<R> builder(
      Studies.Entry listed, Computation<R> main, BiFunction<R, Settings, Summary> summary) {
    return builder(listed.id(), listed.title(), listed.description(), main, summary);
  }

  public String id() {
    return declared.id;
  }

  public String title() {
    return declared.title;
  }

  public String description() {
    return declared.description;
  }

  /** The computation behind the headlines and measures. It follows every drag. */
  public Computation<R> main() {
    return declared.main;
  }

  public Summary summary(R result, Settings settings) {
    return declared.summary.apply(result, settings);
  }

  public boolean isRandom() {
    return declared.random;
  }

  /** The study in whose tab this one's pages appear: itself, unless it is a guest. */
  public Study<?> tab() {
    return declared.host == null ? this : declared.host;
  }

  public List<Group> groups() {
    return declared.groups;
  }

  /** The parameters of the side panel. */
  public List<Parameter<?>> modelParameters() {
    return modelParameters;
  }

  /** The side panel's parameters, then the pages' controls. */
  public List<Parameter<?>> parameters() {
    return Stream.concat(modelParameters.stream(), controls.stream()).toList();
  }

  @Internal
  public Optional<ParameterFamily> family() {
    return Optional.ofNullable(declared.family);
  }

  /** A group's controls at these settings: its own, then any of the family's that have sliders. */
  @Internal
  public List<Parameter<?>> sliders(Group group, Settings settings) {
    Stream<Quantity> members =
        family().filter(each -> each.group().equals(group)).stream()
            .flatMap(each -> each.offered(settings).stream());
    return Stream.<Parameter<?>>concat(group.parameters().stream(), members)
        .filter(
            each ->
                !declared.passing.contains(each)
                    || settings.isSet(each)
                    || each.description().applies().test(settings))
        .<Parameter<?>>map(each -> each.at(settings))
        .toList();
  }

  /** The side panel's parameters at these settings, the family's included. */
  @Internal
  public List<Parameter<?>> modelParameters(Settings settings) {
    return groups().stream().flatMap(group -> sliders(group, settings).stream()).toList();
  }

  /**
   * The few that the class view and the stage show: those declared and a family's, or else the
   * first.
   */
  @Internal
  public List<Parameter<?>> front(Settings settings) {
    Stream<Parameter<?>> basic =
        groups().stream()
            .filter(group -> !group.advanced())
            .flatMap(group -> sliders(group, settings).stream());
    return declared.front.isEmpty()
        ? basic.filter(Parameter::canVary).limit(MOST_IN_FRONT).toList()
        : basic
            .filter(
                each ->
                    isMember(each)
                        || declared.front.stream()
                            .anyMatch(chosen -> chosen.id().equals(each.id())))
            .toList();
  }

  /** Those, then the pages' controls. */
  @Internal
  public List<Parameter<?>> parameters(Settings settings) {
    return Stream.concat(modelParameters(settings).stream(), controls.stream()).toList();
  }

  /** Whether it belongs to the model, and not only to a page. */
  @Internal
  public boolean isModelParameter(Parameter<?> parameter) {
    return modelParameters.contains(parameter) || isMember(parameter);
  }

  private boolean isMember(Parameter<?> parameter) {
    return family().flatMap(each -> each.member(parameter.id())).isPresent();
  }

  /**
   * The parameter {@link Parameter#at at} these settings. Throws {@link BadInput} if they have no
   * such member of the family.
   */
  @Internal
  public <T> Parameter<T> existing(Parameter<T> parameter, Settings settings) {
    family()
        .ifPresent(
            each -> each.member(parameter.id()).ifPresent(member -> each.check(member, settings)));
    return parameter.at(settings);
  }

  /** What a front makes of a user's change: see {@link ParameterFamily#settled}. */
  @Internal
  public Settings settled(Settings before, Settings after) {
    return family().map(each -> each.settled(before, after)).orElse(after);
  }

  /** The members of the family that are set in either. */
  @Internal
  public List<Parameter<?>> membersSet(Settings a, Settings b) {
    return Stream.concat(a.allSet().stream(), b.allSet().stream())
        .filter(this::isMember)
        .distinct()
        .toList();
  }

  public List<Preset> presets() {
    return declared.presets;
  }

  public List<Measure<R>> measures() {
    return declared.measures;
  }

  Measure<R> swept() {
    return declared.swept == null ? declared.measures.get(0) : declared.swept;
  }

  public List<TableSpec<?>> tables() {
    return declared.tables;
  }

  /** The declared pages, with Sweep and Data before About. */
  public List<Page> pages() {
    return pages;
  }

  /** Where a page is offered at these settings. */
  @Internal
  public Page.Depth depth(Page page, Settings settings) {
    return declared.needs.getOrDefault(page, any -> true).test(settings)
        ? page.depth()
        : Page.Depth.UNLISTED;
  }

  /** The first page that has this chart. */
  @Internal
  public Page pageOf(ChartSpec<?> chart) {
    return pages.stream().filter(page -> page.charts().contains(chart)).findFirst().orElseThrow();
  }

  /** Every measure at each point of the Sweep page's sweep. */
  @Internal
  public TableSpec<?> sweepTable() {
    return sweep.table();
  }

  public List<ChartSpec<?>> charts() {
    return pages.stream().flatMap(page -> page.charts().stream()).distinct().toList();
  }

  public List<Bundle> bundles() {
    return declared.bundles;
  }

  public List<Paper> papers() {
    return declared.papers;
  }

  /** Whose model a figure at these settings shows, and whose data; empty if nobody is cited. */
  @Internal
  public String credit(Settings settings) {
    return declared.credit != null
        ? declared.credit.apply(settings)
        : papers().stream().findFirst().map(paper -> after(paper.citation())).orElse("");
  }

  private static String after(String citation) {
    return "Model after " + citation;
  }

  public Optional<Invitation> invitation() {
    return Optional.ofNullable(declared.invitation);
  }

  /** The page that the window opens on. Scripts and lessons get the first that was declared. */
  public Page openingPage() {
    return pages.stream()
        .filter(page -> page.id().equals(Page.WATCH))
        .findFirst()
        .orElse(pages.get(0));
  }

  public Parameter<?> parameter(String id) {
    Optional<Quantity> member = family().flatMap(each -> each.member(id.strip()));
    return member.isPresent()
        ? member.get()
        : Ids.find(
            "parameter",
            id,
            Stream.<Parameter<?>>concat(
                    parameters().stream(), family().map(ParameterFamily::example).stream())
                .toList(),
            Parameter::id);
  }

  public Preset preset(String id) {
    return Ids.find("preset", id, presets(), Preset::id);
  }

  public Page page(String id) {
    return Ids.find("page", id, pages, Page::id);
  }

  /** Applies one "ID=VALUE". */
  public Settings assign(Settings settings, String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw new BadInput(BadInput.quote(assignment) + " has no value. Write ID=VALUE.");
    }
    return settings.withTyped(
        parameter(assignment.substring(0, equals)), assignment.substring(equals + 1));
  }

  /** The settings with every page control back at its default. */
  public Settings withoutControls(Settings settings) {
    return settings.without(controls.toArray(Parameter<?>[]::new));
  }

  /** The settings with every page control as it is in {@code source}. */
  public Settings withControlsOf(Settings settings, Settings source) {
    Settings mixed = settings;
    for (Parameter<?> control : controls) {
      mixed = mixed.withCopy(control, source);
    }
    return mixed;
  }

  /** The first preset with these settings, whatever the seed and the page controls. */
  public Optional<Preset> presetOf(Settings settings) {
    return presets().stream()
        .filter(preset -> differences(preset.settings(), settings).isEmpty())
        .findFirst();
  }

  /**
   * The preset that differs least. Where the user's own file stands in for its data, none is near.
   */
  @Internal
  public Optional<Preset> nearestPreset(Settings settings) {
    return presets().stream()
        .filter(
            preset ->
                differences(preset.settings(), settings).stream()
                    .noneMatch(FileParameter.class::isInstance))
        .min(Comparator.comparingInt(preset -> differences(preset.settings(), settings).size()));
  }

  /** The side panel's parameters that differ, leaving out those that merely follow another. */
  public List<Parameter<?>> differences(Settings a, Settings b) {
    return Stream.concat(modelParameters.stream(), membersSet(a, b).stream())
        .filter(each -> (a.isSet(each) || b.isSet(each)) && !a.get(each).equals(b.get(each)))
        .toList();
  }

  @Override
  public String toString() {
    return id();
  }

  /** Collects a study's declarations. */
  public static final class Builder<R> {
    private final String id;
    private final String title;
    private final String description;
    private final Computation<R> main;
    private final BiFunction<R, Settings, Summary> summary;
    private boolean random;
    private @Nullable Study<?> host;
    private @Nullable Invitation invitation;
    private @Nullable ParameterFamily family;
    private @Nullable Function<Settings, String> credit;
    private @Nullable Measure<R> swept;
    private List<Group> groups = List.of();
    private List<Parameter<?>> front = List.of();
    private List<Parameter<?>> passing = List.of();
    private Page.Depth sweepDepth = Page.Depth.TOOLS;
    private final Map<Page, Predicate<Settings>> needs = new HashMap<>();
    private List<Preset> presets = List.of(new Preset("default", "Default", "", Settings.DEFAULTS));
    private List<Measure<R>> measures = List.of();
    private List<TableSpec<?>> tables = List.of();
    private List<Page> pages = List.of();
    private List<Bundle> bundles = List.of();
    private List<Paper> papers = List.of();

    private Builder(
        String id,
        String title,
        String description,
        Computation<R> main,
        BiFunction<R, Settings, Summary> summary) {
      this.id = id;
      this.title = title;
      this.description = description;
      this.main = main;
      this.summary = summary;
    }

    /** Results depend on the seed. */
    public Builder<R> random() {
      random = true;
      return this;
    }

    /** Shows this study's pages in the tab of another. */
    public Builder<R> guestOf(Study<?> other) {
      host = other;
      return this;
    }

    /** The measure that the Sweep page starts on, if not the first. */
    public Builder<R> sweepShows(Measure<R> measure) {
      swept = measure;
      return this;
    }

    /** The sliders of the class view, if not the first six. */
    public Builder<R> front(Parameter<?>... parameters) {
      front = List.of(parameters);
      return this;
    }

    /** For a study whose pages show its plainest sweep already. Data still has any other. */
    @Internal
    public Builder<R> unlistedSweep() {
      sweepDepth = Page.Depth.UNLISTED;
      return this;
    }

    /** The page would be blank at other settings, and is not offered there. */
    @Internal
    public Builder<R> offering(Page page, Predicate<Settings> where) {
      needs.put(page, where);
      return this;
    }

    /** These have no control where they do not apply, instead of a grey one. */
    @Internal
    public Builder<R> passing(Parameter<?>... parameters) {
      passing = List.of(parameters);
      return this;
    }

    public Builder<R> invitation(Invitation card) {
      invitation = card;
      return this;
    }

    @Internal
    public Builder<R> family(ParameterFamily members) {
      family = members;
      return this;
    }

    public Builder<R> groups(List<Group> all) {
      groups = List.copyOf(all);
      return this;
    }

    public Builder<R> presets(List<Preset> all) {
      presets = List.copyOf(all);
      return this;
    }

    public Builder<R> measures(List<Measure<R>> all) {
      measures = List.copyOf(all);
      return this;
    }

    public Builder<R> tables(List<TableSpec<?>> all) {
      tables = List.copyOf(all);
      return this;
    }

    /** The first page is the default of scripts and lessons, and the About page comes last. */
    public Builder<R> pages(List<Page> all) {
      pages = List.copyOf(all);
      return this;
    }

    public Builder<R> bundles(List<Bundle> all) {
      bundles = List.copyOf(all);
      return this;
    }

    public Builder<R> papers(List<Paper> all) {
      papers = List.copyOf(all);
      return this;
    }

    /** What a figure's source line cites, where that is not the first of the papers. */
    public Builder<R> cites(String citation) {
      return credit(settings -> after(citation));
    }

    @Internal
    public Builder<R> credit(Function<Settings, String> sentences) {
      credit = sentences;
      return this;
    }

    /** A study needs at least one quantity and one measure, for its Sweep page. */
    public Study<R> build() {
      return new Study<>(this);
    }
  }
}
