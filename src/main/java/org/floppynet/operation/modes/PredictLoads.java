package org.floppynet.operation.modes;

import org.floppynet.draw.ColorScale;
import org.floppynet.draw.Figure;
import org.floppynet.draw.Palette;
import org.floppynet.draw.Symbol;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.kept.KeptView;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.mechanics.LoadOptions;

/** Predict Link Loads: marks the links that will bear load when the fixed nodes move apart. */
public final class PredictLoads implements Operation {
  @Override
  public Description describe() {
    return LoadPrediction.describe(
            new Description(
                "loads",
                "Predict Link Loads",
                Description.Inputs.NETWORK,
                "Predicts which links bear the load when the fixed nodes are moved apart."))
        .moreOptions(ModeOptions.PROJECTION)
        .moreOptions(Extracting.OPTIONS)
        .moreOptions(StyleOptions.ALL);
  }

  @Override
  public Result run(Request request) {
    Specimen specimen = ModeOptions.specimen(request.part(0, 0.3));
    Network network = specimen.network();
    Result result = new Result(specimen);
    LoadPrediction prediction = LoadPrediction.of(specimen, request.part(0.3, 1), result::warn);
    result.show(figure(specimen, prediction)).as(ViewKind.LOADS);
    prediction.addTo(result);
    prediction
        .globality()
        .ifPresent(
            globality ->
                result.offer(
                    ViewKind.GLOBALITY,
                    () -> new KeptView(GlobalityMap.figure(specimen, globality))));
    return result.say(
        "Predicted to bear load: "
            + prediction.loadedCount()
            + " of "
            + ModeOptions.count(network.linkCount(), "link")
            + ".");
  }

  private static Figure figure(Specimen specimen, LoadPrediction prediction) {
    Network network = specimen.network();
    long loaded = prediction.loadedCount();
    ColorScale scale = ColorScale.sequential(0, 1);
    Figure figure =
        specimen
            .figure("Predicted loads")
            .links(network, link -> prediction.isLoaded(link) ? null : Palette.GREY, 0.4)
            .links(
                network,
                link -> prediction.isLoaded(link) ? scale.color(prediction.score(link)) : null,
                1.4);
    if (loaded > 0) {
      figure.legend().bar(scale, prediction.scoreMeaning());
    }
    figure
        .legend()
        .key(Symbol.LINE, scale.color(0.8), "bears load (" + loaded + ")")
        .key(
            Symbol.THIN_LINE,
            Palette.GREY,
            "bears little (" + (network.linkCount() - loaded) + ")");
    prediction
        .simulation()
        .ifPresent(
            simulation -> figure.legend().note("Load: " + LoadOptions.describe(simulation.load())));
    return figure.fixedNodes(network);
  }
}
