package dev.lodestone.cli.api;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists what a module's exported packages offer a program, one fact a line. A member is listed
 * under every type through which it can be used, so moving it up to a supertype loses no line.
 *
 * <p>To record a release's promise, build it and run this file from the project's root:
 *
 * <pre>
 * java -cp core/target/classes:classic/target/classes \
 *   cli/src/test/java/dev/lodestone/cli/api/ApiListing.java classic/target/classes \
 *   &gt;cli/src/test/resources/api/classic.txt
 * </pre>
 */
public final class ApiListing {
  private static final String EXTENSIBLE = ": can be extended";
  private static final String ABSTRACT = ": subtypes must define ";

  private final SortedSet<String> lines = new TreeSet<>();

  private ApiListing() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    of(Path.of(arguments[0]), ApiListing.class.getClassLoader()).forEach(System.out::println);
  }

  /** Lists the module that was compiled into {@code classes}, which the loader must see. */
  static SortedSet<String> of(Path classes, ClassLoader loader)
      throws IOException, ClassNotFoundException {
    ModuleReference module =
        ModuleFinder.of(classes).findAll().stream()
            .findFirst()
            .orElseThrow(() -> new IOException(classes + " holds no compiled module"));
    Set<String> exported =
        module.descriptor().exports().stream()
            .filter(exports -> !exports.isQualified())
            .map(Exports::source)
            .collect(Collectors.toSet());
    ApiListing listing = new ApiListing();
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      for (String file : files.filter(name -> name.matches(".*/[^-/]*\\.class")).toList()) {
        String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
        if (exported.contains(name.substring(0, name.lastIndexOf('.')))) {
          listing.add(Class.forName(name, false, loader));
        }
      }
    }
    return listing.lines;
  }

  /** Describes each change that breaks a program which was written against {@code released}. */
  static List<String> breaks(Set<String> released, Set<String> current) {
    List<String> breaks = new ArrayList<>();
    for (String line : released) {
      // An abstract method may gain a body.
      if (!current.contains(line) && !line.contains(ABSTRACT)) {
        breaks.add("gone: " + line);
      }
    }
    for (String line : current) {
      String type = line.substring(0, line.indexOf(':'));
      if (line.contains(ABSTRACT)
          && !released.contains(line)
          && released.contains(type + EXTENSIBLE)) {
        breaks.add("new: " + line);
      }
    }
    return breaks;
  }

  private void add(Class<?> type) {
    if (!isVisible(type)) {
      return;
    }
    String name = type.getName();
    lines.add(name + ": " + (type.isInterface() ? "interface" : "class"));
    List<Constructor<?>> constructors =
        Arrays.stream(type.getDeclaredConstructors()).filter(ApiListing::isVisible).toList();
    constructors.forEach(one -> lines.add(name + ": " + access(one) + "new" + parameters(one)));
    if ((type.isInterface() || !constructors.isEmpty())
        && !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()) {
      lines.add(name + EXTENSIBLE);
      Arrays.stream(type.getMethods())
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> lines.add(name + ABSTRACT + method.getName() + parameters(method)));
    }
    for (Class<?> owner : withSupertypes(type)) {
      if (owner != type && isVisible(owner)) {
        lines.add(name + ": is a " + owner.getName());
      }
      // The JDK's members come with the line above, and differ from one JDK to the next.
      if (!owner.getName().startsWith("java.")) {
        addMembers(type, owner);
      }
    }
  }

  private void addMembers(Class<?> type, Class<?> owner) {
    for (Field field : owner.getDeclaredFields()) {
      if (isVisible(field)) {
        add(type, field, field.getGenericType(), "");
      }
    }
    for (Method method : owner.getDeclaredMethods()) {
      boolean isUsable =
          owner == type || !owner.isInterface() || !Modifier.isStatic(method.getModifiers());
      if (isVisible(method) && isUsable && !overridesObject(method)) {
        add(type, method, method.getGenericReturnType(), parameters(method) + thrown(method));
      }
    }
  }

  private void add(Class<?> type, Member member, Type result, String rest) {
    lines.add(
        type.getName()
            + ": "
            + access(member)
            + result.getTypeName()
            + " "
            + member.getName()
            + rest);
  }

  private static Set<Class<?>> withSupertypes(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> all.addAll(withSupertypes(parent)));
    return all;
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean overridesObject(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            inherited ->
                inherited.getName().equals(method.getName())
                    && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
  }

  private static String access(Member member) {
    return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
        + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
  }

  private static String parameters(Executable executable) {
    String list =
        Arrays.stream(executable.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(Collectors.joining(", "));
    return "(" + (executable.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
  }

  /** A checked exception that comes or goes keeps a caller from compiling. */
  private static String thrown(Method method) {
    return Arrays.stream(method.getExceptionTypes())
        .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
        .map(thrown -> " throws " + thrown.getName())
        .sorted()
        .collect(Collectors.joining());
  }
}
