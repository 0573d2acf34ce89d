package org.fahan.model.kinship.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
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
    return BySex.each(
        through -> new Tracer(population, through, genes, random).trace(timeline, cancellation));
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

  private record Tracer(
      Population population, Sex through, GeneDrop genes, UniformRandomProvider random) {
    Lines trace(Timeline timeline, Cancellation cancellation) {
      Pedigree people = population.people();
      int[] founder = new int[people.size() + 1];
      int[] lastDeath = new int[people.size() + 1];
      for (int person = 1; person <= people.size(); person++) {
        int parent = people.parent(person, through);
        founder[person] = parent == Pedigree.NOBODY ? person : founder[parent];
        lastDeath[founder[person]] = Math.max(lastDeath[founder[person]], people.death(person));
      }
      int[] living = people.everyone().filter(people::isAlive).toArray();
      int[] ancestors = living.clone();
      List<Depth> byDepth = new ArrayList<>();
      for (int depth = 1; depth <= DEPTHS; depth++) {
        cancellation.check();
        Arrays.setAll(ancestors, i -> parentOrSelf(ancestors[i]));
        byDepth.add(measure(living, ancestors, size -> {}));
      }
      Arrays.setAll(ancestors, i -> founder[living[i]]);
      IntStream.Builder sizes = IntStream.builder();
      byDepth.add(measure(living, ancestors, sizes));

      int[] ends =
          people
              .everyone()
              .filter(each -> people.isFounder(each) && people.sex(each) == through)
              .map(each -> lastDeath[each])
              .toArray();
      double[] ended = timeline.countBefore(population, Arrays.stream(ends));
      return new Lines(
          timeline.estimates(
              population, point -> Estimate.of(ends.length - ended[point], ends.length)),
          Estimate.of(
              (double) Arrays.stream(ends).filter(end -> end == Pedigree.ALIVE).count(),
              ends.length),
          List.copyOf(byDepth),
          Histogram.of(sizes.build()));
    }

    private int parentOrSelf(int person) {
      int parent = population.people().parent(person, through);
      return parent == Pedigree.NOBODY ? person : parent;
    }

    /**
     * Groups the living by their ancestor, and tells {@code sizes} the size of each one's group.
     */
    private Depth measure(int[] living, int[] ancestors, IntConsumer sizes) {
      int[] firstOfLine = new int[population.people().size() + 2];
      Arrays.stream(ancestors).forEach(ancestor -> firstOfLine[ancestor]++);
      for (int ancestor = 1; ancestor < firstOfLine.length; ancestor++) {
        firstOfLine[ancestor] += firstOfLine[ancestor - 1];
      }
      int[] members = new int[living.length];
      int[] lineAt = new int[living.length];
      for (int i = 0; i < living.length; i++) {
        int place = --firstOfLine[ancestors[i]];
        members[place] = living[i];
        lineAt[place] = ancestors[i];
      }
      double sizeSum = 0;
      double relatedness = 0;
      double pairs = 0;
      int partners = Math.min(MOST_PARTNERS, 1 + PAIRS_WANTED / (1 + members.length));
      for (int place = 0; place < members.length; place++) {
        int first = firstOfLine[lineAt[place]];
        int size = firstOfLine[lineAt[place] + 1] - first;
        sizes.accept(size);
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
