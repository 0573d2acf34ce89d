package org.fahan.study.herds;

import java.util.List;
import java.util.stream.Stream;
import org.fahan.model.herds.Rules;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;

/** Our rules by which households help each other, which the paper names as its next step. */
final class HelpParameters {
  private static final String OURS = "ours; the paper's households have no dealings";

  static final Choice<Rules.Herders> HERDERS =
      Choice.of(
          ours(
              "herders",
              "Hired herders",
              "An outsider takes his wage away. Kin: a spare son of the poorest household is"
                  + " hired, eats at his employer's, and sends the animals home."),
          Rules.Herders.OUTSIDERS,
          HerdPhrases::title);

  static final Choice<Boolean> ADOPTION =
      Choice.toggle(
          ours(
              "adoption",
              "Adoption",
              "A herd with no heir goes to a younger son of the most closely related household."),
          false);

  static final Choice<Rules.Leavers> LEAVERS =
      Choice.of(
          ours(
              "leavers",
              "Without cattle",
              "A household leaves, as in the paper, or becomes a client of the richest, who feeds"
                  + " it and pays it to herd when he needs a man."),
          Rules.Leavers.LEAVE,
          rule -> rule == Rules.Leavers.LEAVE ? "Leave" : "Become clients");

  static final Quantity SET_UP_HERD =
      Quantity.whole(
          ours("setUpHerd", "Herd to set up again", "A client with this many stands on his own.")
              .unit("head")
              .onlyWhen(settings -> read(settings).leavers() == Rules.Leavers.CLIENTS),
          1,
          100,
          1,
          Rules.Help.NONE.setUpHerd());

  private HelpParameters() {}

  private static Description ours(String id, String name, String help) {
    return ParameterDescriptions.coupled(id, name, help).from(Provenance.EXTENSION, OURS);
  }

  static Rules.Help read(Settings settings) {
    return settings.get(HerdParameters.VARIANT) == Rules.Variant.COUPLED
        ? new Rules.Help(
            settings.get(HERDERS),
            settings.get(ADOPTION),
            settings.get(LEAVERS),
            settings.count(SET_UP_HERD))
        : Rules.Help.NONE;
  }

  /** The rules that are on, for a legend. */
  static List<String> names(Settings settings) {
    Rules.Help help = read(settings);
    return Stream.of(
            help.herders() == Rules.Herders.KIN ? "kin herders" : "",
            help.adoption() ? "adoption" : "",
            help.leavers() == Rules.Leavers.CLIENTS ? "clients" : "")
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
