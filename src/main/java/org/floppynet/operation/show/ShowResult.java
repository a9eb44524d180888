package org.floppynet.operation.show;

import static java.util.stream.Collectors.joining;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.draw.Figure;
import org.floppynet.draw.FigureStyle;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.kept.KeptResult;
import org.floppynet.operation.kept.KeptResults;
import org.floppynet.operation.kept.KeptView;
import org.floppynet.operation.kept.ViewKind;

/**
 * Show Result: puts one of the results that a picture keeps back on it, with no work done again.
 */
@Internal
public final class ShowResult implements Operation {
  private static final String SAME = "same";

  public static final Option<String> RESULT = result();

  private static Option<String> result() {
    List<String> words = new ArrayList<>(Collections.singletonList(SAME));
    Stream.of(ViewKind.values()).map(ViewKind::name).forEach(words::add);
    Option<String> option =
        Option.choice(
                "view",
                "Result",
                SAME,
                words,
                "Which result to show. same takes the one that is showing, to change its style.")
            .showing(SAME, "the one that is showing");
    for (ViewKind kind : ViewKind.values()) {
      option = option.showing(kind.name(), kind.title().toLowerCase(Locale.ROOT));
    }
    return option;
  }

  @Override
  public Description describe() {
    return new Description(
            "show",
            "Show Result",
            Description.Inputs.NETWORK,
            "Shows any result that the picture keeps, in any style, with its tables. Nothing is computed again.")
        .options(RESULT)
        .options(
            StyleOptions.COLOR_MIN,
            StyleOptions.COLOR_MAX,
            StyleOptions.COLOR_MAP,
            StyleOptions.LEGEND)
        .moreOptions(StyleOptions.ALL)
        .output("STEM.png, STEM.svg", "the figure, as pixels and as a drawing");
  }

  @Override
  public List<String> otherPictures(ImagePlus first) {
    return KeptResults.in(first).laterPictures();
  }

  @Override
  public Result run(Request request) {
    Specimen stored =
        request
            .source()
            .stored()
            .orElseThrow(
                () ->
                    new InputException(
                        "The picture keeps no results yet. Run Analyze Network or Extract Network on it first."));
    KeptResults kept = KeptResults.in(stored.picture());
    ViewKind kind = chosen(request).orElse(shown(kept));
    KeptResult found = source(kept, kind).orElse(null);
    if (found == null && kind != ViewKind.NETWORK) {
      throw new InputException(
          "The picture keeps no result \""
              + word(kind)
              + "\". Give view one of: "
              + kept.kinds().stream().map(ShowResult::word).collect(joining(", "))
              + ". "
              + String.join(" ", kept.problems()));
    }
    Result result =
        Result.keepingData(
                stored.withNetwork(
                    found == null ? stored.network().withoutResults() : found.network()))
            .leaving(stored)
            .withVectorFigures()
            .showing(kind)
            .show(figure(stored, kept, kind));
    kept.problems().forEach(result::warn);
    if (found == null) {
      return result.say(
          stored.network().nodeCount() + " nodes and " + stored.network().linkCount() + " links.");
    }
    kept.whyOutdated(found)
        .ifPresent(
            reason ->
                result.warn(
                    "This result is outdated: " + reason + ". Run " + found.title() + " again."));
    found.warnings().forEach(result::warn);
    found.tables().forEach(result::table);
    found.plots().forEach(result::plot);
    result.summary(found.summary());
    addLaterFigures(result, Objects.requireNonNull(found.views().get(kind)), stored, request);
    return result.say(found.headline());
  }

  /** Empty for the one that is showing. */
  public static Optional<ViewKind> chosen(Request request) {
    return Optional.of(request.get(RESULT))
        .filter(word -> !word.equals(SAME))
        .map(ViewKind::valueOf);
  }

  /** Draws a view on the later frames of its own stack, and on the request's later pictures. */
  public static void addLaterFigures(
      Result result, KeptView view, Specimen stored, Request request) {
    view.laterIn(stored.picture(), stored.picture()).forEach(result::show);
    for (int k = 0; k < request.afters().size(); k++) {
      Source later = request.afters().get(k);
      String name = request.afters().size() == 1 ? "after" : "after" + (k + 2);
      view.laterIn(later.picture(), stored.picture())
          .forEach((plane, figure) -> result.show(name, later, plane, figure));
    }
  }

  /** As the option takes it. */
  public static String word(ViewKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static ViewKind shown(KeptResults kept) {
    return kept.shown().filter(kept.kinds()::contains).orElse(ViewKind.NETWORK);
  }

  /** The network is always shown as it is now. */
  private static Optional<KeptResult> source(KeptResults kept, ViewKind kind) {
    return kind == ViewKind.NETWORK ? kept.current(kind) : kept.showing(kind);
  }

  private static Figure figure(Specimen stored, KeptResults kept, ViewKind kind) {
    KeptResult found = source(kept, kind).orElse(null);
    if (found == null) {
      return stored.figure("Network").plain(stored.network());
    }
    Figure copy =
        Objects.requireNonNull(found.views().get(kind)).figure().styled(FigureStyle.DEFAULT);
    kept.whyOutdated(found).ifPresent(reason -> copy.legend().note("Outdated: " + reason + "."));
    return copy;
  }

  /** The figure that a stored network's picture is showing, in its style. */
  public static Figure figureOnScreen(Specimen stored) {
    KeptResults kept = KeptResults.in(stored.picture());
    return figure(stored, kept, shown(kept)).styled(StyleOptions.ofMacroText(kept.shownStyle()));
  }
}
