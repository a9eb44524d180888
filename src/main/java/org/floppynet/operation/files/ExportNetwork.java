package org.floppynet.operation.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.floppynet.common.InputException;
import org.floppynet.io.NetworkFiles;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Description.Inputs;
import org.floppynet.operation.FileSet;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.mechanics.MeshExport;
import org.floppynet.operation.mechanics.SheetMaterial;

/** Saves a network, with all its data, in a format that other programs read. */
public final class ExportNetwork implements Operation {
  private static final Option<Optional<Path>> FILE =
      Option.path(
          "file",
          "Save as",
          Option.Kind.OUTPUT_FILE,
          "The one file to write. An out that ends in .csv, .graphml, .svg, .inp or .stl does the same.");
  private static final Option<ExportFormat> FORMAT =
      Option.choice(
              "format",
              "Format",
              ExportFormat.AUTO,
              "svg is a figure, and outline an SVG for a laser cutter or a mould. inp is the solid's mesh with its grips, for Abaqus and CalculiX, and stl its shape for a printer. auto goes by the"
                  + " name's ending, or else is csv.")
          .showing(ExportFormat.CSV, "tables (CSV)")
          .showing(ExportFormat.GRAPHML, "GraphML")
          .showing(ExportFormat.SVG, "figure (SVG)")
          .showing(ExportFormat.OUTLINE, "outline to cut (SVG)")
          .showing(ExportFormat.INP, "mesh (INP)")
          .showing(ExportFormat.STL, "shape to print (STL)");

  @Override
  public Description describe() {
    return new Description(
            "convert",
            "Export Network",
            Inputs.NETWORK,
            "Saves a network with its results as a CSV pair or GraphML, draws it as SVG at true"
                + " scale, or saves its material as a mesh.")
        .options(FILE, FORMAT, SvgExport.SIZE, SvgExport.STRUT, SvgExport.COLOR)
        .moreOptions(MeshExport.OPTIONS)
        .moreOptions(ImportNetwork.CUTOFF)
        .moreOptions(Extracting.OPTIONS)
        .onlyIf(mayBe(ExportFormat.SVG), SvgExport.COLOR)
        .onlyIf(mayBe(ExportFormat.SVG, ExportFormat.OUTLINE, ExportFormat.STL), SvgExport.SIZE)
        .onlyIf(mayBe(ExportFormat.OUTLINE, ExportFormat.STL), SvgExport.STRUT)
        .onlyIf(mayBe(ExportFormat.INP, ExportFormat.STL), SheetMaterial.THICKNESS)
        .onlyIf(
            mayBe(ExportFormat.INP),
            MeshExport.OPTIONS.stream()
                .filter(option -> !option.equals(SheetMaterial.THICKNESS))
                .toArray(Option<?>[]::new))
        .moreOptions(StyleOptions.ALL)
        .output("STEM.graphml", "with format=graphml: the tables' columns as attributes.")
        .output(
            "STEM.svg",
            "with format=svg: the result that the picture shows, or else links, nodes and a scale bar.")
        .output("STEM.outline.svg", "with format=outline: the material's edge, as closed lines.")
        .output("STEM.inp", "with format=inp: nodes, triangles, material, grips and load.")
        .output("STEM.stl", "with format=stl: the material, as thick as thickness.");
  }

  /** Whether the format is one of these, or is not settled yet. */
  private static Predicate<Options> mayBe(ExportFormat... formats) {
    return options -> {
      ExportFormat format = options.get(FORMAT);
      format =
          format == ExportFormat.AUTO
              ? options.get(FILE).map(ExportFormat::named).orElse(format)
              : format;
      return format == ExportFormat.AUTO || Arrays.asList(formats).contains(format);
    };
  }

  @Override
  public List<String> certainFiles(Request request) {
    if (named(request).isPresent()) {
      return Collections.emptyList();
    }
    return ResultFiles.usualAnd(format(request).ending);
  }

  private static Optional<Path> named(Request request) {
    return request.get(FILE).isPresent()
        ? request.get(FILE)
        : request.out().filter(out -> ExportFormat.named(out) != ExportFormat.AUTO);
  }

  private static ExportFormat format(Request request) {
    ExportFormat format = request.get(FORMAT);
    format =
        format == ExportFormat.AUTO
            ? named(request).map(ExportFormat::named).orElse(format)
            : format;
    return format == ExportFormat.AUTO ? ExportFormat.CSV : format;
  }

  @Override
  public Result run(Request request) {
    Optional<Path> named = named(request);
    if (!named.isPresent() && !request.out().isPresent()) {
      throw new InputException("Choose the file to save the network in, as file.");
    }
    ExportFormat format = format(request);
    named.map(format::file).ifPresent(file -> files(file, unwritten -> {}, request).check());
    Specimen specimen = specimen(request.part(0, 0.5));
    Result result = named.isPresent() ? new Result() : Result.keepingData(specimen);
    specimen.warnings().forEach(result::warn);
    Network network = specimen.network();
    String what = network.nodeCount() + " nodes and " + network.linkCount() + " links";
    Consumer<Path> writer;
    if (format == ExportFormat.CSV) {
      writer = file -> NetworkFiles.writeCsv(network, file.resolveSibling(NetworkFiles.stem(file)));
    } else if (format == ExportFormat.GRAPHML) {
      writer = file -> NetworkFiles.writeGraphMl(network, file);
    } else if (format == ExportFormat.INP) {
      writer = MeshExport.writer(network.withoutResults(), request.part(0.5, 1), result::warn);
    } else {
      SvgExport svg = new SvgExport(network, request.part(0.5, 1), result::warn);
      writer =
          format == ExportFormat.SVG
              ? svg.figure(specimen)
              : format == ExportFormat.STL ? svg.solid(result::warn) : svg.outline();
      what += " over " + svg.dimensions();
    }
    if (!named.isPresent()) {
      // The CSV pair is among the files of every result.
      return (format == ExportFormat.CSV ? result : result.file(format.ending, writer))
          .say("Converted " + what + ".");
    }
    Path file = format.file(named.get());
    files(file, writer, request).write();
    return result.savedAs(Collections.emptyList()).say("Saved " + what + " as " + file + ".");
  }

  private static Specimen specimen(Request request) {
    Optional<Path> file = request.source().file().filter(NetworkFiles::isProtein);
    if (!file.isPresent() || request.get(ImportNetwork.CUTOFF) == NetworkFiles.USUAL_CUTOFF) {
      return Extracting.specimen(request);
    }
    Specimen read = Specimen.read(file.get(), request.get(ImportNetwork.CUTOFF));
    return read.withNetwork(request.get(Extracting.BOUNDARY).apply(read.network()));
  }

  /** The writer of a CSV pair's nodes makes its links too. */
  private FileSet files(Path file, Consumer<Path> writer, Request request) {
    String stem = NetworkFiles.stem(file);
    FileSet files =
        new FileSet(
            FileSet.Kind.EXPORT,
            file.resolveSibling(stem),
            request.destination(),
            Run.inputs(describe(), request));
    files.add(String.valueOf(file.getFileName()).substring(stem.length() + 1), writer);
    return ExportFormat.named(file) == ExportFormat.CSV
        ? files.add("links.csv", written -> {})
        : files;
  }
}
