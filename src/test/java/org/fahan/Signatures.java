package org.fahan;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.text.Internal;

/** What a program can see of Fahan's classes, a line for each fact that it may rely on. */
public final class Signatures {
  private Signatures() {}

  /**
   * Prints what a release offers, with that release's jar on the class path, less what the lists of
   * earlier releases have; their files are the arguments.
   */
  public static void main(String[] args) throws IOException {
    Set<String> earlier = new HashSet<>();
    for (String file : args) {
      earlier.addAll(Files.readAllLines(Path.of(file)));
    }
    Set<String> promised = earlier.stream().map(Signatures::owner).collect(Collectors.toSet());
    publicTypes().stream()
        .filter(type -> !isInternal(type) || promised.contains(name(type)))
        .flatMap(type -> of(type, member -> !isInternal(member)))
        .filter(line -> !earlier.contains(line))
        .sorted()
        .forEach(System.out::println);
  }

  static String name(Class<?> type) {
    return type.getName().substring("org.fahan.".length());
  }

  /** The class that a line of a list is about. */
  static String owner(String line) {
    return line.substring(0, line.indexOf(' '));
  }

  static boolean isInternal(Class<?> type) {
    return type.isAnnotationPresent(Internal.class)
        || type.getPackage().isAnnotationPresent(Internal.class)
        || (type.getEnclosingClass() != null && isInternal(type.getEnclosingClass()));
  }

  private static boolean isInternal(Member member) {
    return ((AnnotatedElement) member).isAnnotationPresent(Internal.class);
  }

  static List<Class<?>> publicTypes() {
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.fahan").stream()
            .<Class<?>>map(each -> each.reflect())
            .filter(Signatures::isVisible)
            .toList();
  }

  private static boolean isVisible(Class<?> type) {
    return isOffered(type.getModifiers())
        && !type.isSynthetic()
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isOffered(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  static Stream<String> of(Class<?> type) {
    return of(type, member -> true);
  }

  private static Stream<String> of(Class<?> type, Predicate<Member> wanted) {
    List<String> facts = new ArrayList<>();
    facts.add(
        (type.isInterface()
                ? "interface"
                : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class")
            + variables(type.getTypeParameters()));
    if (isOpen(type)) {
      facts.add("open to subtypes");
    }
    if (!type.isInterface() && !Modifier.isAbstract(type.getModifiers())) {
      facts.add("concrete");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !parent.getTypeName().matches("java.lang.(Object|Record|Enum.*)"))
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> isOffered(member.getModifiers()) && !member.isSynthetic())
        .filter(wanted)
        .forEach(member -> facts.add(text(member)));
    if (isOpen(type)) {
      // One line for them all, so that one more method to implement is a change too.
      facts.add(
          "to implement: "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Signatures::text)
                  .sorted()
                  .toList());
    }
    return facts.stream()
        .map(
            fact ->
                (type.getName() + "  " + fact)
                    .replaceAll("\\b(org\\.fahan|java\\.(lang|util))\\.", ""));
  }

  private static boolean isOpen(Class<?> type) {
    return !type.isSealed() && !type.isEnum() && !Modifier.isFinal(type.getModifiers());
  }

  private static String text(Member member) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    if (member instanceof Field field) {
      return (modifiers + " " + field.getGenericType().getTypeName() + " " + field.getName())
          .strip();
    }
    if (member instanceof Method method) {
      return (modifiers
              + variables(method.getTypeParameters())
              + " "
              + method.getGenericReturnType().getTypeName()
              + " "
              + method.getName()
              + call(
                  method.getGenericParameterTypes(),
                  method.isVarArgs(),
                  method.getGenericExceptionTypes()))
          .strip();
    }
    Constructor<?> constructor = (Constructor<?>) member;
    return (modifiers
            + " new"
            + call(
                constructor.getGenericParameterTypes(),
                constructor.isVarArgs(),
                constructor.getGenericExceptionTypes()))
        .strip();
  }

  private static String call(Type[] parameters, boolean varArgs, Type[] thrown) {
    return "("
        + names(parameters)
        + (varArgs ? "...)" : ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static String variables(java.lang.reflect.TypeVariable<?>[] variables) {
    return Stream.of(variables)
        .map(each -> " <" + each.getName() + " extends " + names(each.getBounds()) + ">")
        .collect(Collectors.joining());
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
