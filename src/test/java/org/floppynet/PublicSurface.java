package org.floppynet;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.common.Progress;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.catalog.Operations;

/**
 * Lists what users may rely on: public members, menu entries, commands, keys, choices, files and
 * columns. It keeps to what release 0.1.0 has, so that it runs on any release and prints that one's
 * list.
 */
public final class PublicSurface {
  private final SortedSet<String> lines = new TreeSet<>();

  private PublicSurface() {}

  public static void main(String[] args) throws Exception {
    of(Files.createTempDirectory("surface")).forEach(System.out::println);
    System.exit(0);
  }

  static SortedSet<String> of(Path scratch) throws Exception {
    PublicSurface surface = new PublicSurface();
    Path classes =
        Path.of(Network.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file :
          files.filter(any -> any.toString().matches(".*(?<!-info)\\.class")).toList()) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '.');
        surface.addType(
            Class.forName(
                name.substring(0, name.length() - 6), false, Network.class.getClassLoader()));
      }
    }
    Files.readAllLines(classes.resolve("plugins.config")).stream()
        .filter(line -> line.startsWith("Plugins") && !line.endsWith("\"-\""))
        .forEach(line -> surface.lines.add("menu " + line.split("\"")[1]));
    Operations.all().forEach(operation -> surface.addOptions(operation.describe()));
    surface.addColumns(scratch);
    return surface.lines;
  }

  private static boolean isPromised(AnnotatedElement element, int modifiers) {
    return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
        && Stream.of(element.getAnnotations())
            .noneMatch(mark -> mark.annotationType().getSimpleName().equals("Internal"));
  }

  private void addType(Class<?> type) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!isPromised(outer, outer.getModifiers())) {
        return;
      }
    }
    String name = brief(type);
    lines.add("type " + name);
    Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
        .filter(parent -> Modifier.isPublic(parent.getModifiers()) && parent != Object.class)
        .forEach(parent -> lines.add("type " + name + " is " + brief(parent)));
    Stream.of(type.getConstructors())
        .filter(made -> isPromised(made, made.getModifiers()))
        .forEach(made -> lines.add("member " + name + parameters(made)));
    Stream.of(type.getFields())
        .filter(field -> isOurs(field) && isPromised(field, field.getModifiers()))
        .forEach(
            field ->
                lines.add(
                    "member "
                        + name
                        + "."
                        + field.getName()
                        + " "
                        + brief(field.getGenericType())));
    Stream.of(type.getMethods())
        .filter(method -> isOurs(method) && isPromised(method, method.getModifiers()))
        .forEach(
            method ->
                lines.add(
                    "member "
                        + name
                        + "."
                        + method.getName()
                        + parameters(method)
                        + " "
                        + brief(method.getGenericReturnType())
                        + (Modifier.isStatic(method.getModifiers()) ? " static" : "")));
  }

  private static boolean isOurs(Member member) {
    return member.getDeclaringClass().getName().startsWith("org.floppynet");
  }

  private static String parameters(Executable member) {
    return Stream.of(member.getGenericParameterTypes())
        .map(PublicSurface::brief)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String brief(Type type) {
    return type.getTypeName().replaceAll("org\\.floppynet\\.|java\\.(lang|util)\\.", "");
  }

  private void addOptions(Description description) {
    lines.add("command " + description.command() + " = " + description.title());
    for (Option<?> option : description.allOptions()) {
      String key = "key " + description.name() + ": " + option.key();
      lines.add(key);
      option.choices().forEach(choice -> lines.add(key + "=" + choice));
    }
  }

  private void addColumns(Path scratch) throws IOException {
    Path lattice =
        run(scratch, "generate", "kind=lattice columns=5 rows=5 share=0.7").resolve("r.nodes.csv");
    Path arm = run(scratch.resolve("arm"), "generate", "kind=arm").resolve("r.nodes.csv");
    for (String command :
        List.of("modes", "globality", "loads", "simulate", "rigidify", "convert")) {
      run(scratch, command, "", lattice);
    }
    run(scratch, "reach", "", arm);
    Path cases = Path.of("src/test/resources/org/floppynet/operation/cases");
    run(scratch, "extract", "", cases.resolve("b.png"));
    run(
        scratch,
        "stretch",
        "",
        cases.resolve("b.png"),
        cases.resolve("a.png"),
        cases.resolve("a.png"));
    run(scratch, "compare", "", cases.resolve("b.png"), cases.resolve("a.png"));
  }

  private Path run(Path scratch, String command, String text, Path... inputs) throws IOException {
    Operation operation = Operations.named(command.equals("convert") ? "Export Network" : command);
    Path stem = scratch.resolve(command).resolve("r");
    Options options = Options.parse(operation.describe().allOptions(), text);
    Run run =
        Run.of(
            operation,
            new Request(Stream.of(inputs).map(Source::of).toList(), options, Progress.NONE, stem));
    for (Path file : ResultFiles.write(run, stem, true)) {
      String name = command + ": STEM" + file.getFileName().toString().substring(1);
      lines.add("file " + name);
      if (name.endsWith(".csv")) {
        Stream.of(Files.readAllLines(file).get(0).split(","))
            .forEach(column -> lines.add("column " + name + " " + column));
      }
    }
    return stem.getParent();
  }
}
