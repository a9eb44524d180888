package org.floppynet.operation.report;

import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.Version;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.ViewKind;

/** A paragraph of methods, made from what each result's summary says was used. */
@Internal
public final class MethodsText {
  private MethodsText() {}

  /** The sentence that names the release and the paper. */
  public static String opening() {
    return "The analysis was made with Floppy Networks "
        + Version.current()
        + ", whose floppy modes and globality follow Chen, Giardina, Choi and Mahadevan, \"Modular representation and control of floppy networks\".";
  }

  static String of(ReportResults results) {
    List<String> sentences = new ArrayList<>();
    sentences.add(opening());
    Specimen specimen = results.specimen;
    if (!results.of(ViewKind.NETWORK).isPresent()) {
      sentences.add(
          specimen.isCorrected()
              ? "The network was corrected by the user."
              : "The network was given with the input.");
    }
    for (KeptResult result : results.all()) {
      String version = cell(result, "version");
      List<String> remarks = new ArrayList<>();
      if (!result.options().isEmpty()) {
        remarks.add(result.options());
      }
      if (!version.equals(Version.current())) {
        remarks.add("release " + version);
      }
      sentences.add(
          sentence(result) + (remarks.isEmpty() ? "." : " (" + String.join("; ", remarks) + ")."));
    }
    sentences.add(
        "Lengths are in the unit "
            + specimen.network().unit()
            + ". All other options had their defaults.");
    return String.join(" ", sentences);
  }

  private static String sentence(KeptResult result) {
    switch (result.command()) {
      case "extract":
        return "The centre lines and joints of the struts were found in the picture at rest, and "
            + held(result);
      case "modes":
        return "The floppy modes are a basis of the rigidity matrix's null space, by "
            + (cell(result, "method").equals("svd")
                ? "singular value decomposition"
                : "sparse null-space decomposition")
            + ", with the nodes taken to be known to "
            + number(result, "tolerance")
            + " "
            + result.network().unit();
      case "globality":
        return "Each node's globality is a mean over "
            + cell(result, "repeats")
            + " shuffled decompositions";
      case "loads":
        return "The links that bear load were predicted " + prediction(result);
      case "stretch":
        return measurement(result);
      case "compare":
        return (result.views().containsKey(ViewKind.STRAIN) ? measurement(result) + ". " : "")
            + "Loads predicted "
            + prediction(result)
            + " were held against the "
            + cell(result, "stretching")
            + " extensions, with a link counted as stretched beyond "
            + number(result, "extension_threshold")
            + " of the network's diameter";
      default:
        return "A further result is that of the command " + result.title();
    }
  }

  private static String held(KeptResult result) {
    if (result.network().fixedCount() == 0) {
      return "no node was held";
    }
    switch (result.network().heldBy()) {
      case OUTLINE:
        return "the nodes on the network's outline were taken to be held";
      case GIVEN:
        return "the nodes that the user chose were held";
      default:
        return "the nodes at the " + result.network().heldBy().label() + " were held";
    }
  }

  private static String measurement(KeptResult result) {
    String camera = cell(result, "camera");
    return "Each joint was followed as a piece of material ("
        + cell(result, "stretching_from").replace(" | ", ", ")
        + "), and a link's strain is the relative change in the length of its chord; "
        + (camera.equals("still")
            ? "the background showed that the camera stood still"
            : camera.equals("corrected")
                ? "a move of the camera was found from the background and taken out"
                : "a move of the camera could not be ruled out");
  }

  private static String prediction(KeptResult result) {
    switch (cell(result, "method")) {
      case "springs":
        return "by a simulation of the links as springs";
      case "solid":
        return "by finite elements on the material's outline, as a neo-Hookean sheet in plane stress";
      default:
        return "from the shortest paths between held nodes through nodes of globality above "
            + cell(result, "threshold")
            + " ("
            + cell(result, "repeats")
            + " shuffles, seed "
            + cell(result, "seed")
            + ")";
    }
  }

  private static String number(KeptResult result, String column) {
    return result
        .summary()
        .find(column)
        .map(found -> found.isText() ? found.text(0) : Numbers.brief(found.number(0)))
        .orElse("");
  }

  static String cell(KeptResult result, String column) {
    return result.summary().find(column).map(found -> found.text(0)).orElse("");
  }
}
