package org.fahan.model.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * The coupled model written a second time, as plainly as possible: one object for each animal and
 * person, and one draw for each of them each year. It shares only {@link Rules} with the real one,
 * and has none of the extensions.
 */
public final class PlainHousehold {
  private static final int[] FOUNDING_FEMALES = {5, 5, 4, 4, 3, 3, 2, 3, 2, 1, 2, 1};
  private static final int[] FOUNDING_MALES = {2, 2, 2, 2, 1, 2, 1, 1, 1, 0, 1};
  private static final List<CattleClass> SALE_ORDER =
      List.of(
          CattleClass.BULL,
          CattleClass.BULLOCK,
          CattleClass.OLD_COW,
          CattleClass.COW,
          CattleClass.HEIFER,
          CattleClass.MALE_CALF,
          CattleClass.FEMALE_CALF);

  /** What the households of one run share. */
  public static final class World {
    private final Rules rules;
    private final DoubleSupplier random;
    private final double[] cattleMortality;
    private final double[] humanMortality;
    int everExisted;
    int sloughedHerds;
    int sloughedHouseholds;

    public World(Rules rules, DoubleSupplier random) {
      this.rules = rules;
      this.random = random;
      cattleMortality =
          Arrays.stream(CattleClass.values())
              .mapToDouble(rules.cattle().mortality()::get)
              .toArray();
      humanMortality =
          IntStream.rangeClosed(0, 90).mapToDouble(rules.people().mortality()::at).toArray();
    }

    private boolean chance(double probability) {
      return random.getAsDouble() < probability;
    }
  }

  private static final class Animal {
    final boolean female;
    int age;

    Animal(boolean female, int age) {
      this.female = female;
      this.age = age;
    }

    CattleClass kind() {
      if (age <= 1) {
        return female ? CattleClass.FEMALE_CALF : CattleClass.MALE_CALF;
      }
      if (age <= 3) {
        return female ? CattleClass.HEIFER : CattleClass.BULLOCK;
      }
      return !female ? CattleClass.BULL : age <= 11 ? CattleClass.COW : CattleClass.OLD_COW;
    }
  }

  private static final class Woman {
    int age;
    int sinceBirth = 99;

    Woman(int age) {
      this.age = age;
    }
  }

  private static final class Man {
    int age;
    Woman wife;
    final List<Woman> daughters = new ArrayList<>();
    final List<Man> sons = new ArrayList<>();

    List<Man> withDescendants(List<Man> men) {
      men.add(this);
      sons.forEach(son -> son.withDescendants(men));
      return men;
    }
  }

  private final World world;
  private final Rules rules;
  private final Man manager;

  /** Oldest first. */
  private final List<Animal> herd;

  int everSold;
  int everPaid;

  private PlainHousehold(World world, Man manager, List<Animal> herd) {
    this.world = world;
    this.rules = world.rules;
    this.manager = manager;
    this.herd = herd;
    herd.sort(Comparator.comparingInt(animal -> -animal.age));
    world.everExisted++;
  }

  /** A couple with the standard herd of 50. */
  public static PlainHousehold founding(World world) {
    List<Animal> herd = new ArrayList<>();
    for (int[] sex : List.of(FOUNDING_FEMALES, FOUNDING_MALES)) {
      for (int age = 0; age < sex.length; age++) {
        for (int i = 0; i < sex[age]; i++) {
          herd.add(new Animal(sex == FOUNDING_FEMALES, age));
        }
      }
    }
    Man husband = new Man();
    husband.age = world.rules.start().husbandAge();
    husband.wife = new Woman(world.rules.start().wifeAge());
    return new PlainHousehold(world, husband, herd);
  }

  public int cattle() {
    return herd.size();
  }

  int people() {
    return men().stream()
        .mapToInt(man -> 1 + (man.wife == null ? 0 : 1) + man.daughters.size())
        .sum();
  }

  /** Returns the households that there are at the year's end: this one, its heirs, or none. */
  public List<PlainHousehold> liveYear() {
    int calves = ageAndCalve();
    ageMarryAndBear();
    payForLabour();
    sellForFood(365 * (need() - calves * rules.food().milkPerCow() * rules.food().milkEnergy()));
    herd.removeIf(animal -> world.chance(world.cattleMortality[animal.kind().ordinal()]));
    List<PlainHousehold> left = new ArrayList<>();
    if (!dies(manager)) {
      left.add(this);
    } else if (heirs().isEmpty()) {
      world.sloughedHerds++;
    } else {
      left.addAll(divide(heirs()));
    }
    int before = left.size();
    left.removeIf(household -> household.herd.isEmpty());
    world.sloughedHouseholds += before - left.size();
    return left;
  }

  private List<Man> men() {
    return manager.withDescendants(new ArrayList<>());
  }

  private List<Man> heirs() {
    return manager.sons.stream().filter(son -> son.age >= rules.people().heirAge()).toList();
  }

  private int ageAndCalve() {
    herd.removeIf(animal -> animal.age == (animal.female ? 14 : 10));
    int calves = 0;
    for (Animal animal : herd) {
      animal.age++;
      if (animal.kind() == CattleClass.COW && world.chance(rules.cattle().calving())) {
        calves++;
      }
    }
    for (int i = 0; i < calves; i++) {
      herd.add(new Animal(world.chance(0.5), 0));
    }
    return calves;
  }

  private void ageMarryAndBear() {
    Rules.Marriage marriage = rules.people().marriage();
    Rules.Births births = rules.people().births();
    for (Man man : men()) {
      man.age++;
      man.daughters.forEach(daughter -> daughter.age++);
      if (man.wife != null) {
        man.wife.age++;
        man.wife.sinceBirth++;
      } else if (man.age >= marriage.firstAge()
          && man.age <= marriage.lastAge()
          && world.chance(marriage.sonChance())) {
        man.wife = new Woman(marriage.brideAge());
      }
      man.daughters.removeIf(
          daughter ->
              daughter.age >= marriage.daughterAge() && world.chance(marriage.daughterChance()));
      if (man.wife != null
          && man.wife.age <= births.lastAge()
          && man.wife.sinceBirth >= births.gap()
          && world.chance(births.chance())) {
        man.wife.sinceBirth = 0;
        if (world.chance(0.5)) {
          man.sons.add(new Man());
        } else {
          man.daughters.add(new Woman(0));
        }
      }
    }
  }

  private void payForLabour() {
    Rules.Labour labour = rules.labour();
    if (herd.size() <= labour.threshold() || !heirs().isEmpty()) {
      return;
    }
    int herders = labour.wage() == Rules.Wage.SCALED ? (herd.size() - 1) / labour.threshold() : 1;
    for (int i = 0; i < herders * labour.cost() && !herd.isEmpty(); i++) {
      if (!removeOldest(CattleClass.HEIFER)) {
        sellOne();
      }
      everPaid++;
    }
  }

  private double need() {
    double need = 0;
    for (Man man : men()) {
      need += kcal(man.age, false) + (man.wife == null ? 0 : kcal(man.wife.age, true));
      for (Woman daughter : man.daughters) {
        need += kcal(daughter.age, daughter.age > 0);
      }
    }
    return need * rules.food().needMultiplier();
  }

  private static int kcal(int age, boolean female) {
    return switch (age / 5) {
      case 0 -> female ? 1250 : 1320;
      case 1 -> female ? 1730 : 1980;
      case 2 -> female ? 2040 : 2370;
      case 3 -> female ? 2120 : 2700;
      default -> age < 60 ? (female ? 1990 : 2460) : (female ? 1780 : 2010);
    };
  }

  private void sellForFood(double shortfall) {
    double lacking = shortfall;
    while (lacking > 0 && !herd.isEmpty()) {
      lacking -= rules.food().weight().get(sellOne()) * 1000 * rules.food().termsOfTrade();
      everSold++;
    }
  }

  private CattleClass sellOne() {
    for (CattleClass kind : SALE_ORDER) {
      if (removeOldest(kind)) {
        return kind;
      }
    }
    throw new IllegalStateException("The herd is empty");
  }

  private boolean removeOldest(CattleClass kind) {
    for (int i = 0; i < herd.size(); i++) {
      if (herd.get(i).kind() == kind) {
        herd.remove(i);
        return true;
      }
    }
    return false;
  }

  /** Buries the man's dead, and says whether he is one of them. */
  private boolean dies(Man man) {
    if (man.wife != null && world.chance(world.humanMortality[man.wife.age])) {
      man.wife = null;
    }
    man.daughters.removeIf(daughter -> world.chance(world.humanMortality[daughter.age]));
    man.sons.removeIf(this::dies);
    return world.chance(world.humanMortality[man.age]);
  }

  /** Dealing the sorted herd round gives each heir the same share of every sex and age. */
  private List<PlainHousehold> divide(List<Man> heirs) {
    herd.sort(Comparator.comparingInt(animal -> animal.female ? animal.age : 100 + animal.age));
    int first = (int) (world.random.getAsDouble() * heirs.size());
    List<PlainHousehold> households = new ArrayList<>();
    for (int i = 0; i < heirs.size(); i++) {
      List<Animal> share = new ArrayList<>();
      for (int at = (i + first) % heirs.size(); at < herd.size(); at += heirs.size()) {
        share.add(herd.get(at));
      }
      Man heir = heirs.get(i);
      if (heir.wife == null) {
        heir.wife = new Woman(rules.people().marriage().brideAge());
      }
      households.add(new PlainHousehold(world, heir, share));
    }
    return households;
  }
}
