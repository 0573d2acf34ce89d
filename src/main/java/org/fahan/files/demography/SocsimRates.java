package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * Rewrites SOCSIM's rates as a table by single years. Each of their lines gives the year and month
 * at which an age group ends, and the chance of the event in each month of it.
 */
final class SocsimRates {
  private static final Pattern BLOCK =
      Pattern.compile("([a-z_]+) (\\d+) ([mf])(?:emale|ale)? (.+)");
  private static final Pattern ADDED_HEADER =
      Pattern.compile("(upper)?\\W?(age|years?)\\w* (upper)?\\W?months?\\w* (rate|prob)\\w*");
  private static final Pattern RATE = Pattern.compile("(\\d{1,3}) (\\d{1,4}) (\\S+)");
  private static final int MONTHS = 12;

  private record Block(String label, String sex, List<Double> monthly) {}

  private SocsimRates() {}

  /** Empty if the text is not such a file. */
  static Optional<String> table(String file, String text, boolean whole, Subject subject) {
    String first = first(text);
    boolean added = ADDED_HEADER.matcher(first).matches();
    if (!added
        && !first.matches("(birth|death|marriage|divorce|transit) \\d+ [mf](emale|ale)? .*")) {
      return Optional.empty();
    }
    if (!whole) {
      throw new BadInput(file + " is longer than the limit of 256 kB for SOCSIM's rates.");
    }
    boolean births = subject == Subject.FERTILITY;
    List<Block> blocks = blocks(file, text, births ? "birth" : "death", added);
    if (blocks.isEmpty()) {
      throw new BadInput(
          file + " holds SOCSIM's rates, but none of " + (births ? "birth." : "death."));
    }
    // Files repeat one schedule for each marital status, and then there is nothing to choose.
    boolean alike =
        blocks.stream().map(block -> List.of(block.sex, block.monthly)).distinct().count()
            == blocks.stream().map(Block::sex).distinct().count();
    StringBuilder table = new StringBuilder("Group\tsex\tage\t" + (births ? "asfr" : "qx") + "\n");
    blocks.stream()
        .map(block -> alike ? new Block("all", block.sex, block.monthly) : block)
        .distinct()
        .forEach(block -> write(table, block, births));
    return Optional.of(table.toString());
  }

  static List<String> notes(String text) {
    return ADDED_HEADER.matcher(first(text)).matches()
        ? List.of(
            "Its columns are SOCSIM's, so the rates were taken as monthly, and each age as the end"
                + " of its group.")
        : List.of();
  }

  private static String first(String text) {
    return Arrays.stream(text.split("[\r\n]+", 200))
        .limit(199)
        .map(SocsimRates::plain)
        .filter(line -> !line.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static String plain(String line) {
    String plain =
        line.toLowerCase(Locale.ROOT).replaceAll("[\\s;\"\\ufeff\\u00a0]+|,(?!\\d+$)", " ").strip();
    return plain.startsWith("*") ? "" : plain;
  }

  private static List<Block> blocks(String file, String text, String event, boolean added) {
    List<Block> blocks = new ArrayList<>();
    List<Double> monthly = new ArrayList<>();
    String[] lines = text.split("\r\n|[\r\n]", -1);
    for (int i = 0; i < lines.length; i++) {
      String line =
          plain(
              added && lines[i].split(",", -1).length == 3 ? lines[i].replace(',', ' ') : lines[i]);
      Matcher block = BLOCK.matcher(line);
      Matcher rate = RATE.matcher(line);
      if (block.matches() || (added && ADDED_HEADER.matcher(line).matches())) {
        monthly = new ArrayList<>();
        if (added) {
          blocks.add(new Block("all", "both", monthly));
        } else if (block.group(1).equals(event)) {
          blocks.add(
              new Block("group " + block.group(2) + " " + block.group(4), block.group(3), monthly));
        }
      } else if (rate.matches()) {
        int end = MONTHS * Integer.parseInt(rate.group(1)) + Integer.parseInt(rate.group(2));
        double chance = Numbers.parse(rate.group(3)).orElse(-1);
        if (end <= monthly.size() || end > MONTHS * AgeGroup.OLDEST || chance < 0 || chance > 1) {
          throw BadInput.at(
              file,
              i + 1,
              "SOCSIM's rates need ages that rise, up to "
                  + AgeGroup.OLDEST
                  + ", and monthly chances from 0 to 1.");
        }
        monthly.addAll(Collections.nCopies(end - monthly.size(), chance));
      } else if (!line.isEmpty() && !Character.isLetter(line.charAt(0))) {
        throw BadInput.at(
            file, i + 1, "a line of SOCSIM's rates needs a year, a month and a rate.");
      }
    }
    return blocks;
  }

  private static void write(StringBuilder table, Block block, boolean births) {
    List<Double> monthly = block.monthly;
    for (int from = 0; from < monthly.size(); from += MONTHS) {
      List<Double> year = monthly.subList(from, Math.min(monthly.size(), from + MONTHS));
      double value =
          births
              ? year.stream().mapToDouble(chance -> chance).sum()
              : 1 - year.stream().mapToDouble(chance -> 1 - chance).reduce(1, (a, b) -> a * b);
      table
          .append(
              String.join(
                  "\t",
                  block.label,
                  block.sex,
                  Integer.toString(from / MONTHS),
                  Numbers.exact(value)))
          .append('\n');
    }
  }
}
