package org.fahan.model.herds;

import static java.util.Objects.requireNonNull;
import static org.fahan.model.herds.Person.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.fahan.model.herds.Member.Kin;
import org.fahan.model.herds.Person.Role;
import org.jspecify.annotations.Nullable;

/**
 * A manager with his wife, his unmarried daughters, his sons and their families.
 *
 * <p>The yearly chances of marriage, birth and death do not depend on anything that happens
 * meanwhile, so each person's wait is drawn ahead, and in most years there is nothing to do.
 */
final class HouseholdMembers {
  private final Model model;
  private final Rules.People rules;
  private final UniformRandomProvider random;
  private final DiscreteSampler lifespans;

  /** The manager first; everyone comes after their guardian, and elder children before younger. */
  private final List<Person> members = new ArrayList<>();

  /** Nothing is due for each role, and nobody dies, before these years. */
  private final int[] nextDue = {NEVER, NEVER, NEVER};

  private int nextDeath = NEVER;
  private int year;

  private HouseholdMembers(Model model, int year, UniformRandomProvider random) {
    this.model = model;
    this.rules = model.rules.people();
    this.year = year;
    this.random = random;
    lifespans = model.lifespans.withUniformRandomProvider(random);
  }

  static HouseholdMembers founding(Model model, UniformRandomProvider random) {
    HouseholdMembers family = new HouseholdMembers(model, 0, random);
    Person husband = family.admit(Role.MAN, model.rules.start().husbandAge(), null, 1);
    family.marry(husband, model.rules.start().wifeAge(), 1);
    return family;
  }

  int size() {
    return members.size();
  }

  int managerAge() {
    return year - manager().born;
  }

  void age() {
    year++;
  }

  void menMarry() {
    whenDue(Role.MAN);
  }

  /** Returns how many left. */
  int daughtersMarryOut() {
    int before = size();
    whenDue(Role.DAUGHTER);
    return before - size();
  }

  void wivesGiveBirth() {
    whenDue(Role.WIFE);
  }

  boolean hasHerder() {
    for (int i = 1; i < members.size(); i++) {
      if (isGrownSon(members.get(i))) {
        return true;
      }
    }
    return false;
  }

  int countGrownSons() {
    int count = 0;
    for (int i = 1; i < members.size(); i++) {
      count += isGrownSon(members.get(i)) ? 1 : 0;
    }
    return count;
  }

  /** Kcal a day. */
  double dailyNeed() {
    int need = 0;
    for (int i = 0; i < members.size(); i++) {
      Person person = members.get(i);
      need += person.need[year - person.born];
    }
    return need * model.rules.food().needMultiplier();
  }

  double dailyNeed(Person person) {
    return person.need[year - person.born] * model.rules.food().needMultiplier();
  }

  /** This year's deaths. When a man other than the manager dies, his family leaves. */
  void die() {
    if (year >= nextDeath) {
      removeTheDead();
    }
  }

  boolean managerDied() {
    return manager().gone;
  }

  /** The manager's own sons who are old enough to inherit, eldest first. */
  List<Person> grownSons() {
    List<Person> sons = new ArrayList<>();
    for (Person person : members) {
      if (isGrownSon(person)) {
        sons.add(person);
      }
    }
    return sons;
  }

  /** An heir's own family, with a new wife if he has none. */
  HouseholdMembers foundedBy(Person heir, UniformRandomProvider ownRandom) {
    HouseholdMembers family = new HouseholdMembers(model, year, ownRandom);
    heir.guardian = null;
    for (Person person : members) {
      if (person.belongsTo(heir)) {
        family.add(person);
      }
    }
    if (!heir.hasWife) {
      family.marry(heir, rules.marriage().brideAge(), year + 1);
    }
    return family;
  }

  /** The same for a son who leaves while his father lives. */
  HouseholdMembers release(Person son, UniformRandomProvider ownRandom) {
    HouseholdMembers own = foundedBy(son, ownRandom);
    members.removeIf(person -> person.belongsTo(son));
    return own;
  }

  /** A seed for an heir's random streams. */
  long nextSeed() {
    return random.nextLong();
  }

  List<Member> portrait() {
    return members.stream()
        .map(
            each -> new Member(kin(each), year - each.born, each.joined == year, each.dies == year))
        .toList();
  }

  private Kin kin(Person person) {
    boolean own = person.guardian == manager();
    return switch (person.role) {
      case MAN -> person == manager() ? Kin.MANAGER : own ? Kin.SON : Kin.GRANDSON;
      case WIFE -> own ? Kin.WIFE : Kin.SONS_WIFE;
      case DAUGHTER -> own ? Kin.DAUGHTER : Kin.GRANDDAUGHTER;
    };
  }

  private Person manager() {
    return members.get(0);
  }

  private boolean isGrownSon(Person person) {
    return person.role == Role.MAN
        && person.guardian == manager()
        && year - person.born >= rules.heirAge();
  }

  private void whenDue(Role role) {
    if (year >= nextDue[role.ordinal()]) {
      attendTo(role);
    }
  }

  private void attendTo(Role role) {
    nextDue[role.ordinal()] = NEVER;
    // Backwards, because people join at the end of the list and daughters leave it.
    for (int i = members.size() - 1; i >= 0; i--) {
      Person person = members.get(i);
      if (person.role == role && person.due == year) {
        switch (role) {
          case MAN -> marry(person, rules.marriage().brideAge(), year);
          case WIFE -> giveBirth(person);
          case DAUGHTER -> members.remove(i);
        }
      } else if (person.role == role) {
        schedule(person, person.due);
      }
    }
  }

  /** The bride comes from outside, and can give birth or die from {@code firstYear}. */
  private void marry(Person man, int brideAge, int firstYear) {
    man.hasWife = true;
    man.due = NEVER;
    awaitChild(admit(Role.WIFE, brideAge, man, firstYear), firstYear);
  }

  private void giveBirth(Person mother) {
    if (random.nextLong() < 0) {
      awaitWife(admit(Role.MAN, 0, mother.guardian, year));
    } else {
      Rules.Marriage marriage = rules.marriage();
      Person daughter = admit(Role.DAUGHTER, 0, mother.guardian, year);
      await(daughter, marriage.daughterChance(), year + marriage.daughterAge(), daughter.dies);
    }
    awaitChild(mother, year + rules.births().gap());
  }

  private void awaitChild(Person wife, int firstYear) {
    await(wife, rules.births().chance(), firstYear, wife.born + rules.births().lastAge());
  }

  private void awaitWife(Person man) {
    Rules.Marriage marriage = rules.marriage();
    man.hasWife = false;
    await(
        man,
        marriage.sonChance(),
        Math.max(year + 1, man.born + marriage.firstAge()),
        man.born + marriage.lastAge());
  }

  /** Schedules the first of these years in which a yearly chance comes up, if any. */
  private void await(Person person, double chance, int firstYear, int lastYear) {
    int due = firstYear;
    while (due <= lastYear && random.nextDouble() >= chance) {
      due++;
    }
    schedule(person, due <= lastYear ? due : NEVER);
  }

  private void schedule(Person person, int due) {
    person.due = due;
    nextDue[person.role.ordinal()] = Math.min(nextDue[person.role.ordinal()], due);
  }

  private Person admit(Role role, int age, @Nullable Person guardian, int firstYearAtRisk) {
    int born = year - age;
    int lastAge = lifespans.sample();
    // A bride is known to have lived this long.
    while (born + lastAge < firstYearAtRisk) {
      lastAge = lifespans.sample();
    }
    int[] need = role == Role.MAN ? model.maleNeed : model.femaleNeed;
    Person person = new Person(role, born, year, born + lastAge, need, guardian);
    add(person);
    return person;
  }

  private void add(Person person) {
    members.add(person);
    schedule(person, person.due);
    nextDeath = Math.min(nextDeath, person.dies);
  }

  /** A dead manager keeps his place, so that his sons can be found. */
  private void removeTheDead() {
    Person manager = manager();
    manager.gone = manager.dies == year;
    nextDeath = manager.dies;
    int kept = 1;
    for (int i = 1; i < members.size(); i++) {
      Person person = members.get(i);
      Person guardian = requireNonNull(person.guardian);
      person.gone = person.dies == year || (guardian.gone && guardian != manager);
      if (!person.gone) {
        members.set(kept++, person);
        nextDeath = Math.min(nextDeath, person.dies);
      } else if (person.role == Role.WIFE && rules.marriage().widowersRemarry()) {
        awaitWife(guardian);
      } else if (person.role == Role.WIFE) {
        guardian.hasWife = false;
      }
    }
    while (members.size() > kept) {
      members.remove(members.size() - 1);
    }
  }
}
