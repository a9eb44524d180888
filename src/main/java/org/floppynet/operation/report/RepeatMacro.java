package org.floppynet.operation.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floppynet.common.Numbers;
import org.floppynet.operation.MacroText;
import org.floppynet.operation.Request;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Scales;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.show.ShowResult;

/** Writes the macro that makes a report's results again. */
final class RepeatMacro {
  private final List<String> lines = new ArrayList<>();

  private RepeatMacro() {}

  static String of(
      ReportResults results, Request request, Path stem, ViewKind shown, String style) {
    RepeatMacro macro = new RepeatMacro();
    String after = macro.laterPicture(request.afters());
    Optional<KeptResult> extraction =
        results.of(ViewKind.NETWORK).filter(RepeatMacro::canBeRepeated);
    if (extraction.isPresent()) {
      macro.open(request.source());
      macro.run(
          extraction.get(),
          whereFound(extraction.get()) + scale(results.specimen, extraction.get()));
    } else {
      macro.lines.add("// The saved picture carries the network as it was analysed.");
      macro.lines.add("open(" + path(ResultFiles.file(stem, "tif")) + ");");
    }
    for (KeptResult result : results.all()) {
      if (!result.frames().isEmpty()) {
        macro.run(result, " after=" + after);
      } else if (result.command().equals("compare")) {
        boolean told = result.options().contains("stretching=");
        macro.run(
            result,
            " after=none" + (told ? "" : " stretching=" + MethodsText.cell(result, "stretching")));
      } else if (!result.views().containsKey(ViewKind.NETWORK)) {
        macro.run(result, "");
      }
    }
    String again = MacroText.quote(stem.toAbsolutePath().normalize() + "_again");
    macro.lines.add(
        MacroText.runLine(
            "Save Report",
            "after="
                + after
                + " view="
                + ShowResult.word(shown)
                + " tables=false out="
                + again
                + " "
                + style));
    return String.join("\n", macro.lines);
  }

  private static boolean canBeRepeated(KeptResult extraction) {
    return extraction.command().equals("extract")
        && MethodsText.cell(extraction, "region").matches("[-0-9,. ]*");
  }

  /** What a selection stood for. */
  private static String whereFound(KeptResult extraction) {
    return Stream.of("region", "specimen")
        .filter(
            key ->
                !extraction.options().contains(key + "=")
                    && !MethodsText.cell(extraction, key).isEmpty())
        .map(key -> " " + key + "=" + MacroText.quote(MethodsText.cell(extraction, key)))
        .collect(Collectors.joining());
  }

  /** Set Scale leaves no trace in the picture's file. */
  private static String scale(Specimen specimen, KeptResult extraction) {
    boolean open =
        specimen.network().unit().equals("mm")
            && !extraction.options().contains(Scales.PIXELS_PER_MM.key());
    return open
        ? " "
            + Scales.PIXELS_PER_MM.key()
            + "="
            + Numbers.exact(specimen.placement().pixelsPerUnit())
        : "";
  }

  /** Opens what is needed, and returns the value of the option after. */
  private String laterPicture(List<Source> afters) {
    if (afters.isEmpty()) {
      return "none";
    }
    if (afters.size() > 1) {
      return MacroText.quote(
          afters.stream()
              .flatMap(source -> source.files().stream())
              .map(file -> file.toAbsolutePath().normalize().toString())
              .collect(Collectors.joining("|")));
    }
    open(afters.get(0));
    return MacroText.quote(afters.get(0).name());
  }

  private void open(Source source) {
    Optional<Path> file =
        source.files().stream()
            .findFirst()
            .filter(Files::exists)
            .filter(found -> String.valueOf(found.getFileName()).equals(source.name()));
    if (!file.isPresent()) {
      lines.add("selectImage(" + MacroText.literal(source.name()) + "); // Open it first.");
    } else if (source.name().matches("(?i).*\\.(jpe?g|png|bmp|tiff?)")
        && !source.name().contains(".ome.")) {
      lines.add("open(" + path(file.get()) + ");");
    } else {
      lines.add(
          MacroText.runLine(
              "Open Film",
              (Files.isDirectory(file.get()) ? "folder=" : "file=")
                  + MacroText.quote(file.get().toAbsolutePath().normalize().toString())));
    }
  }

  private static String path(Path file) {
    return MacroText.literal(file.toAbsolutePath().normalize().toString());
  }

  private void run(KeptResult result, String more) {
    lines.add(MacroText.runLine(result.title(), result.options() + more + " tables=false"));
  }
}
