package org.fahan.model.kinship.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.Cancellation;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Pedigree;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;

/**
 * Patrilines or matrilines. A line is everyone descended from one ancestor through fathers alone,
 * or through mothers alone; so a man's daughters are in his patriline, but their children are not.
 *
 * @param survival the share of founding lines with a living member, at each {@link Timeline} point
 * @param surviving that share at the end
 * @param byDepth the lines that go back one to {@value #DEPTHS} generations, then to the founders
 * @param sizes the living, by the size of their founding line
 */
public record Lines(
    List<Estimate> survival, Estimate surviving, List<Depth> byDepth, Histogram sizes) {
  public static final int DEPTHS = 4;

  /** Each person is compared with random others of their line: more of them when people are few. */
  private static final int PAIRS_WANTED = 5000;

  private static final int MOST_PARTNERS = 16;

  /** The living members of a person's line, and that person's mean relatedness to the others. */
  public record Depth(Estimate size, Estimate relatedness) {
    Depth plus(Depth other) {
      return new Depth(size.plus(other.size), relatedness.plus(other.relatedness));
    }
  }

  static BySex<Lines> of(
      Population population,
      Timeline timeline,
      UniformRandomProvider random,
      Cancellation cancellation) {
    GeneDrop genes = new GeneDrop(population.people(), random);
    int[] living = population.people().living();
    return BySex.each(
        through ->
            new Tracer(population, through, living, genes, random).trace(timeline, cancellation));
  }

  Lines plus(Lines other) {
    return new Lines(
        Pairwise.merge(survival, other.survival, Estimate::plus),
        surviving.plus(other.surviving),
        Pairwise.merge(byDepth, other.byDepth, Depth::plus),
        sizes.plus(other.sizes));
  }

  public Depth fromFounders() {
    return byDepth.get(DEPTHS);
  }

  /** Follows the living up through one sex. */
  private static final class Tracer {
    private final Population population;
    private final Sex through;
    private final int[] living;
    private final GeneDrop genes;
    private final UniformRandomProvider random;

    /** Each living person's ancestor, as far as the lines have been traced. */
    private final int[] ancestors;

    Tracer(
        Population population,
        Sex through,
        int[] living,
        GeneDrop genes,
        UniformRandomProvider random) {
      this.population = population;
      this.through = through;
      this.living = living;
      this.genes = genes;
      this.random = random;
      ancestors = living.clone();
    }

    Lines trace(Timeline timeline, Cancellation cancellation) {
      List<Depth> byDepth = new ArrayList<>();
      for (int depth = 1; depth <= DEPTHS; depth++) {
        cancellation.check();
        stepBack();
        byDepth.add(measure(new Histogram.Tally()));
      }
      int[] ends = stepBackToFounders();
      Histogram.Tally sizes = new Histogram.Tally();
      byDepth.add(measure(sizes));
      Timeline.Dates ended = timeline.dates(population);
      int surviving = 0;
      for (int end : ends) {
        ended.add(end);
        surviving += end == Pedigree.ALIVE ? 1 : 0;
      }
      return new Lines(
          timeline.estimates(
              population, point -> Estimate.of(ends.length - ended.before(point), ends.length)),
          Estimate.of(surviving, ends.length),
          List.copyOf(byDepth),
          sizes.histogram());
    }

    private void stepBack() {
      for (int i = 0; i < ancestors.length; i++) {
        int parent = population.people().parent(ancestors[i], through);
        ancestors[i] = parent == Pedigree.NOBODY ? ancestors[i] : parent;
      }
    }

    /** Gives the month in which each founding line ended. */
    private int[] stepBackToFounders() {
      Pedigree people = population.people();
      int[] founder = new int[people.size() + 1];
      int[] lastDeath = new int[people.size() + 1];
      IntStream.Builder founders = IntStream.builder();
      for (int person = 1; person <= people.size(); person++) {
        int parent = people.parent(person, through);
        founder[person] = parent == Pedigree.NOBODY ? person : founder[parent];
        lastDeath[founder[person]] = Math.max(lastDeath[founder[person]], people.death(person));
        if (people.isFounder(person) && people.sex(person) == through) {
          founders.add(person);
        }
      }
      Arrays.setAll(ancestors, i -> founder[living[i]]);
      return founders.build().map(each -> lastDeath[each]).toArray();
    }

    /**
     * Groups the living by their ancestor, and tells {@code sizes} the size of each one's group.
     */
    private Depth measure(Histogram.Tally sizes) {
      int[] ends = endsOfLines();
      int[] members = new int[living.length];
      int[] lineAt = new int[living.length];
      for (int i = 0; i < living.length; i++) {
        int place = --ends[ancestors[i]];
        members[place] = living[i];
        lineAt[place] = ancestors[i];
      }
      return compare(members, lineAt, ends, sizes);
    }

    private int[] endsOfLines() {
      int[] ends = new int[population.people().size() + 2];
      for (int ancestor : ancestors) {
        ends[ancestor]++;
      }
      for (int ancestor = 1; ancestor < ends.length; ancestor++) {
        ends[ancestor] += ends[ancestor - 1];
      }
      return ends;
    }

    private Depth compare(int[] members, int[] lineAt, int[] firstOfLine, Histogram.Tally sizes) {
      double sizeSum = 0;
      double relatedness = 0;
      double pairs = 0;
      int partners = Math.min(MOST_PARTNERS, 1 + PAIRS_WANTED / (1 + members.length));
      for (int place = 0; place < members.length; place++) {
        int first = firstOfLine[lineAt[place]];
        int size = firstOfLine[lineAt[place] + 1] - first;
        sizes.add(size);
        sizeSum += size;
        for (int i = 0; i < partners && size > 1; i++) {
          int other = first + random.nextInt(size - 1);
          relatedness +=
              genes.relatedness(members[place], members[other < place ? other : other + 1]);
          pairs++;
        }
      }
      return new Depth(Estimate.of(sizeSum, members.length), Estimate.of(relatedness, pairs));
    }
  }
}
