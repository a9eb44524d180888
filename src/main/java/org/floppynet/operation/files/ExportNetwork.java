package org.floppynet.operation.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.floppynet.common.InputException;
import org.floppynet.io.AtomicFiles;
import org.floppynet.io.NetworkFiles;
import org.floppynet.network.BoundaryRule;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Description.Inputs;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.extract.Extracting;

/** Saves a network, with all its data, in a format that other programs read. */
public final class ExportNetwork implements Operation {
  private static final Option<Optional<Path>> FILE =
      Option.path(
          "file",
          "Save as",
          Option.Kind.OUTPUT_FILE,
          "The one file to write. An out that ends in .csv, .graphml or .svg does the same.");
  private static final Option<Format> FORMAT =
      Option.choice(
          "format",
          "Format",
          Format.AUTO,
          "svg is a figure, and outline an SVG for a laser cutter or a mould. auto goes by the"
              + " name's ending, or else is csv.");

  @Override
  public Description describe() {
    return new Description(
            "convert",
            "Export Network",
            Inputs.NETWORK,
            "Saves a network with its results as a CSV pair or GraphML, or draws it as SVG at true"
                + " scale.")
        .options(FILE, FORMAT, SvgExport.SIZE, SvgExport.STRUT, SvgExport.COLOR)
        .moreOptions(ImportNetwork.CUTOFF)
        .moreOptions(Extracting.OPTIONS)
        .output("STEM.graphml", "with format=graphml: the tables' columns as attributes.")
        .output("STEM.svg", "with format=svg: links, nodes and a scale bar.")
        .output("STEM.outline.svg", "with format=outline: the material's edge, as closed lines.");
  }

  @Override
  public Result run(Request request) {
    Optional<Path> named =
        request.get(FILE).isPresent()
            ? request.get(FILE)
            : request.out().filter(out -> Format.named(out) != Format.AUTO);
    if (!named.isPresent() && !request.out().isPresent()) {
      throw new InputException("Choose the file to save the network in, as file.");
    }
    Format format = request.get(FORMAT);
    format = format == Format.AUTO ? named.map(Format::named).orElse(format) : format;
    format = format == Format.AUTO ? Format.CSV : format;

    Specimen specimen = specimen(request.part(0, 0.5));
    Result result = named.isPresent() ? new Result() : Result.keepingData(specimen);
    specimen.warnings().forEach(result::warn);
    Network network = specimen.network();
    String what = network.nodeCount() + " nodes and " + network.linkCount() + " links";
    Consumer<Path> writer;
    if (format == Format.CSV) {
      writer = file -> NetworkFiles.writeCsv(network, file.resolveSibling(NetworkFiles.stem(file)));
    } else if (format == Format.GRAPHML) {
      writer = file -> NetworkFiles.writeGraphMl(network, file);
    } else {
      SvgExport svg = new SvgExport(network, request.part(0.5, 1), result::warn);
      writer = format == Format.SVG ? svg.figure() : svg.outline();
      what += " over " + svg.dimensions();
    }
    if (!named.isPresent()) {
      // The CSV pair is among the files of every result.
      return (format == Format.CSV ? result : result.file(format.ending, writer))
          .say("Converted " + what + ".");
    }
    Path file = format.file(named.get());
    requireNoInput(file, request.source());
    writer.accept(file);
    return result.say("Saved " + what + " as " + file + ".");
  }

  private static Specimen specimen(Request request) {
    Optional<Path> file = request.source().file().filter(NetworkFiles::isNetworkFile);
    if (!file.isPresent() || !request.options().isChanged(ImportNetwork.CUTOFF)) {
      return Extracting.specimen(request);
    }
    Network network = NetworkFiles.read(file.get(), request.get(ImportNetwork.CUTOFF));
    BoundaryRule rule = request.get(Extracting.BOUNDARY);
    return Specimen.drawn(
        NetworkFiles.stem(file.get()), rule == BoundaryRule.AUTO ? network : rule.apply(network));
  }

  private static void requireNoInput(Path target, Source source) {
    for (Path part : NetworkFiles.parts(target)) {
      if (source.file().filter(input -> AtomicFiles.isSameFile(input, part)).isPresent()) {
        throw new InputException(
            "Saving would overwrite the input " + part + ". Use another name.");
      }
    }
  }
}
