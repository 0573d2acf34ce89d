package org.fahan.model.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** Reads a formula. A refusal is a clause that can follow the formula's own text. */
public final class FormulaReader {
  public static final String NAME = "\\p{L}[\\p{L}\\d_.]*";
  private static final Pattern TOKEN =
      Pattern.compile("(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d+)?|" + NAME + "|\\*\\*|\\S");
  private static final int LONGEST = 1000;
  private static final int DEEPEST = 40;

  private final List<String> tokens;
  private final List<String> rates;
  private int at;

  private FormulaReader(String text, List<String> rates) {
    tokens = tokens(text);
    this.rates = rates;
  }

  private static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(text.replace('−', '-').replace('×', '*')); token.find(); ) {
      tokens.add(token.group().equals("**") ? "^" : token.group());
    }
    return tokens;
  }

  /** The names in a text, whether or not it is a formula. */
  public static List<String> names(String text) {
    return tokens(text).stream()
        .filter(token -> Character.isLetter(token.charAt(0)))
        .distinct()
        .toList();
  }

  static Formula read(String text, List<String> rates) {
    if (text.length() > LONGEST) {
      throw new BadInput("is longer than the limit of " + LONGEST + " characters");
    }
    FormulaReader reader = new FormulaReader(text, rates);
    Formula formula = reader.chain("+-", 0);
    if (!reader.next().isEmpty()) {
      throw reader.stray();
    }
    return formula;
  }

  private String next() {
    return at < tokens.size() ? tokens.get(at) : "";
  }

  private boolean takes(String signs) {
    boolean there = next().length() == 1 && signs.contains(next());
    at += there ? 1 : 0;
    return there;
  }

  private BadInput stray() {
    return new BadInput(
        next().equals(")")
            ? "closes a bracket that is not open"
            : next().matches("[(\\d.].*|" + NAME)
                ? "has no sign, such as *, before " + BadInput.quote(next())
                : "has "
                    + BadInput.quote(next())
                    + ", and a formula has only numbers, rates, + - * / ^ and brackets");
  }

  private Formula chain(String signs, int depth) {
    Supplier<Formula> part = () -> signs.equals("+-") ? chain("*/", depth) : power(depth);
    Formula formula = part.get();
    while (takes(signs)) {
      formula = new Formula.Operation(tokens.get(at - 1).charAt(0), formula, part.get());
    }
    return formula;
  }

  /** As in mathematics, −2^2 is −4 and 2^3^2 is 512. */
  private Formula power(int depth) {
    if (depth > DEEPEST) {
      throw new BadInput("is nested more than " + DEEPEST + " deep");
    }
    if (takes("+-")) {
      return new Formula.Operation(
          tokens.get(at - 1).charAt(0), new Formula.Constant(0), power(depth + 1));
    }
    Formula base = atom(depth);
    return takes("^") ? new Formula.Operation('^', base, power(depth + 1)) : base;
  }

  private Formula atom(int depth) {
    if (takes("(")) {
      Formula inner = chain("+-", depth + 1);
      if (!takes(")")) {
        throw next().isEmpty() ? new BadInput("leaves a bracket open") : stray();
      }
      return inner;
    }
    String token = next();
    if (token.isEmpty() || "*/^)".contains(token)) {
      throw new BadInput(
          "lacks a number or a rate "
              + (token.isEmpty() ? "at its end" : "before '" + token + "'"));
    }
    OptionalDouble number = Numbers.parse(token);
    if (number.isEmpty() && !token.matches(NAME)) {
      throw stray();
    }
    at++;
    if (number.isEmpty() && !rates.contains(token)) {
      throw new BadInput(
          next().equals("(")
              ? "calls " + BadInput.quote(token) + ", and Fahan runs no function"
              : "uses "
                  + BadInput.quote(token)
                  + ", which has no value. Give it one, as in '"
                  + token
                  + " = 0.5'");
    }
    return number.isPresent()
        ? new Formula.Constant(number.getAsDouble())
        : new Formula.Rate(rates.indexOf(token));
  }
}
