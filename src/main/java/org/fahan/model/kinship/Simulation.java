package org.fahan.model.kinship;

import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.fahan.model.kinship.Agenda.Event;

/** One run of the event competition, a month at a time. */
final class Simulation {
  /** Late enough that every founder's month of birth is positive, as SOCSIM requires. */
  static final int FIRST_MONTH = Ages.MOST_MONTHS + 1;

  private static final int LIFESPAN = 0;
  private static final int SPOUSES = 1;

  private final Pedigree people = new Pedigree();
  private final Unions unions = new Unions();
  private final Rows states = new Rows(SPOUSES + 1);
  private final Hazards hazards;
  private final BirthRules births;
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential exponential;
  private final Agenda agenda;
  private final MarriageMarket market;

  /** The month under way or, between steps, the last one finished. */
  private int now = FIRST_MONTH - 1;

  private int living;

  Simulation(Society society, Hazards hazards, UniformRandomProvider random) {
    this.hazards = hazards;
    this.births = society.births();
    this.random = random;
    this.exponential = ZigguratSampler.Exponential.of(random);
    this.agenda = new Agenda(random);
    this.market = new MarriageMarket(people, unions, society.marriage(), random);
  }

  int living() {
    return living;
  }

  int everLived() {
    return people.size();
  }

  Population finish(boolean outgrown) {
    return new Population(
        people, unions, IntUnaryOperator.identity(), FIRST_MONTH, now + 1, outgrown);
  }

  /** Adds an unmarried person of unknown parents, who is this many months old at the next step. */
  void admit(Sex sex, int age) {
    add(sex, now + 1 - age, age, Pedigree.NOBODY, Pedigree.NOBODY);
  }

  void step() {
    now++;
    for (int person = agenda.next(now); person != Pedigree.NOBODY; person = agenda.next(now)) {
      switch (agenda.take(person)) {
        case DEATH -> die(person);
        case BIRTH -> giveBirth(person);
        case MARRIAGE -> seekSpouse(person);
        case DIVORCE -> divorce(person);
      }
    }
  }

  private void die(int person) {
    Sex sex = people.sex(person);
    people.die(person, now);
    market.leave(person);
    living--;
    for (int union = unions.latest(person);
        union != Unions.NONE;
        union = unions.previous(union, sex)) {
      if (unions.isOpen(union)) {
        dissolve(union, false);
        drawNextEvent(unions.spouse(union, sex.other()));
      }
    }
  }

  private void giveBirth(int mother) {
    Sex sex = random.nextDouble() < births.shareOfBoys() ? Sex.MALE : Sex.FEMALE;
    add(sex, now, 0, mother, unions.spouse(unions.latest(mother), Sex.MALE));
    drawNextEvent(mother);
  }

  private void seekSpouse(int seeker) {
    int match = market.search(seeker);
    if (match != Pedigree.NOBODY) {
      boolean isBride = people.sex(seeker) == Sex.FEMALE;
      unions.add(isBride ? seeker : match, isBride ? match : seeker, now);
      countSpouses(unions.size(), 1);
      drawNextEvent(match);
    }
    drawNextEvent(seeker);
  }

  private void divorce(int wife) {
    int union = unions.latest(wife);
    dissolve(union, true);
    drawNextEvent(wife);
    drawNextEvent(unions.spouse(union, Sex.MALE));
  }

  private void dissolve(int union, boolean byDivorce) {
    unions.dissolve(union, now, byDivorce);
    countSpouses(union, -1);
  }

  private void countSpouses(int union, int change) {
    int husband = unions.spouse(union, Sex.MALE);
    int wife = unions.spouse(union, Sex.FEMALE);
    states.set(husband, SPOUSES, states.get(husband, SPOUSES) + change);
    states.set(wife, SPOUSES, states.get(wife, SPOUSES) + change);
  }

  /** No event changes the hazard of death, so one draw for life is the same as redrawing it. */
  private void add(Sex sex, int born, int age, int mother, int father) {
    double multiplier = sex == Sex.FEMALE ? births.multiplier(random.nextDouble()) : 0;
    int person = people.add(sex, born, mother, father, multiplier);
    states.reach(person);
    states.set(
        person,
        LIFESPAN,
        hazards.death().of(sex).firstMonth(age, Ages.MOST_MONTHS - 1, exponential.sample()));
    living++;
    agenda.enrol(person);
    drawNextEvent(person);
  }

  /** The competition: the earliest wait wins, and a tie goes to death, birth, marriage, divorce. */
  private void drawNextEvent(int person) {
    Sex sex = people.sex(person);
    int born = people.birth(person);
    int from = now + 1 - born;
    boolean married = states.get(person, SPOUSES) > 0;
    Event next = Event.DEATH;
    int age = states.get(person, LIFESPAN);
    if (married && sex == Sex.FEMALE) {
      int atBirth = ageAtBirth(person, from, age);
      if (atBirth < age) {
        next = Event.BIRTH;
        age = atBirth;
      }
      double atDivorce =
          hazards.divorce() > 0 ? from + exponential.sample() / hazards.divorce() : age;
      if (atDivorce < age) {
        next = Event.DIVORCE;
        age = (int) atDivorce;
      }
    } else if (!market.isWaiting(person)) {
      Hazard marriage = married ? hazards.furtherMarriage() : hazards.marriage().of(sex);
      int atMarriage = marriage.firstMonth(from, age, exponential.sample());
      if (atMarriage < age) {
        next = Event.MARRIAGE;
        age = atMarriage;
      }
    }
    agenda.set(person, next, born + age);
  }

  private int ageAtBirth(int wife, int from, int before) {
    int youngest = people.lastChild(wife);
    int ready =
        youngest == Pedigree.NOBODY
            ? from
            : people.birth(youngest) + births.spacing() - people.birth(wife);
    return hazards
        .birth()
        .firstMonth(
            Math.max(from, ready),
            before,
            exponential.sample() / Math.max(Double.MIN_NORMAL, people.multiplier(wife)));
  }
}
