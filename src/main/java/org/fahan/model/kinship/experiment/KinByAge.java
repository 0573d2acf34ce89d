package org.fahan.model.kinship.experiment;

import org.fahan.model.Cancellation;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.expected.CountedKin;

/**
 * The kin of the living, by ego's sex and age.
 *
 * @param girls the share of girls among all who have a known mother
 */
public record KinByAge(BySex<CountedKin> counted, Estimate girls) {
  static KinByAge of(Population population, Cancellation cancellation) {
    Pedigree people = population.people();
    int born = 0;
    int girls = 0;
    for (int person = 1; person <= people.size(); person++) {
      if (people.parent(person, Sex.FEMALE) != Pedigree.NOBODY) {
        born++;
        girls += people.sex(person) == Sex.FEMALE ? 1 : 0;
      }
    }
    return new KinByAge(CountedKin.of(population, cancellation), Estimate.of(girls, born));
  }

  KinByAge plus(KinByAge other) {
    return new KinByAge(counted.merge(other.counted, CountedKin::plus), girls.plus(other.girls));
  }
}
