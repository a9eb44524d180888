package org.floppynet.operation.stretch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Table;
import org.floppynet.io.machine.MachineRecord;
import org.floppynet.mechanics.agreement.Agreement;
import org.floppynet.mechanics.agreement.Observation;
import org.floppynet.mechanics.agreement.Outcome;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StretchOrigin;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.operation.mechanics.LoadOptions;
import org.floppynet.operation.mechanics.MachineFit;
import org.floppynet.operation.modes.LoadPrediction;
import org.floppynet.rigidity.Globality;
import org.floppynet.rigidity.LoadPaths;

/** Compare Loads with Stretching: how well the predicted loads match what really stretched. */
public final class CompareLoads implements Operation {
  private static final Option<Double> EXTENSION_THRESHOLD =
      Option.autoNumber(
          "extension_threshold",
          "Extension threshold",
          0,
          1,
          "A link is more stretched if its length changed by more than this share of the network's"
              + " diameter. auto takes the one with the best matching ratio, as the paper does. It is never below the noise of a measurement.");

  private static final int MOST_GLOBALITY_STEPS = 50;

  /** A change of length within so many standard errors may be noise. */
  private static final double NOISE_ERRORS = 2;

  @Override
  public Description describe() {
    Description description =
        new Description(
                "compare",
                "Compare Loads with Stretching",
                Description.Inputs.BEFORE_AFTER,
                "Holds the predicted loads against measured or simulated stretching, link by link.")
            .moreOptions(StyleOptions.ALL)
            .output(
                "links: agreement",
                "both_more, both_less, missed or false_alarm; empty between fixed nodes or without a number")
            .output(
                "summary: matching_ratio",
                "the share of the compared links that agree, at extension_threshold")
            .output("summary: baseline", "the ratio of always guessing the commoner class there")
            .output(
                "summary: mcc, roc_area",
                "Matthews' correlation, 0 by chance, and the ROC area of load_score, 0.5 by chance")
            .output(
                "summary: median_matching_ratio, median_mcc, median_roc_area",
                "the same with the links split at their median extension, which no search flatters")
            .output(
                "summary: compared, both_more, both_less, missed, false_alarm", "counts of links")
            .output("summary: diameter", "the greatest distance between two nodes")
            .output("STEM.by_extension.png, .csv", "the agreement against the extension threshold")
            .output("STEM.by_globality.png, .csv", "the agreement against the globality threshold");
    Predicate<Options> measures =
        StretchingSource.ORIGIN
            .is(StretchingSource.Origin.MEASURED)
            .or(
                StretchingSource.ORIGIN
                    .is(StretchingSource.Origin.AUTO)
                    .and(Options::namesLaterPicture));
    LoadPrediction.describe(description, measures.negate())
        .options(StretchingSource.ORIGIN, EXTENSION_THRESHOLD)
        .onlyIf(measures.negate().or(LoadOptions::isGivenIn), LoadOptions.STRAIN);
    return FrameForces.describe(SeriesMeasurement.describe(StrainComparison.describe(description)))
        .onlyIf(
            StretchingSource.ORIGIN.is(StretchingSource.Origin.SIMULATED).negate(),
            SeriesMeasurement.EVERY,
            CameraCorrection.OPTION,
            AfterScale.BEFORE,
            AfterScale.AFTER,
            GivenLandmarks.OPTION)
        .moreOptions(Extracting.OPTIONS);
  }

  @Override
  public List<String> certainFiles(Request request) {
    return ResultFiles.usualAnd("by_extension.csv", "by_extension.png");
  }

  @Override
  public Result run(Request request) {
    List<String> doubts = new ArrayList<>();
    Optional<MachineRecord> record = MachineFit.record(request, doubts::add);
    Specimen specimen = SeriesMeasurement.atRest(request.part(0, 0.2));
    Result result = new Result(specimen);
    doubts.forEach(result::warn);
    Network network = result.network();
    List<MeasuredFrame> frames = new ArrayList<>();
    StretchOrigin origin =
        StretchingSource.addTo(result, specimen, request.part(0.2, 0.7), frames::addAll);
    LoadPrediction prediction =
        new DrivenPrediction(result, origin, record, frames)
            .predict(specimen, request.part(0.7, 0.9));
    prediction.addTo(result);
    Observation seen =
        Observation.of(
            network, result.network().linkData().get(StretchingSource.EXTENSION)::number);
    Agreement agreement = agreement(seen, prediction, result, request.get(EXTENSION_THRESHOLD));
    double threshold = agreement.threshold();
    IntFunction<Optional<Outcome>> outcomes =
        link -> seen.outcome(link, prediction.isLoaded(link), threshold);
    result
        .links(
            Column.texts(
                "agreement",
                network.linkCount(),
                link -> outcomes.apply(link).map(AgreementViews::label).orElse("")))
        .show(
            AgreementViews.overlay(
                specimen.figure("Loads against " + origin.word() + " stretching"),
                network,
                outcomes,
                agreement))
        .as(ViewKind.COMPARISON);
    summarize(result, seen, prediction, agreement);
    List<Agreement> sweep = seen.sweep(prediction::isLoaded);
    Table table =
        AgreementViews.table(
            AgreementViews.column(EXTENSION_THRESHOLD.key(), sweep, Agreement::threshold), sweep);
    result
        .table("by_extension", table)
        .plot(
            "by_extension",
            AgreementViews.plot(
                "Agreement by extension", "extension threshold (share of the diameter)", table));
    prediction
        .globality()
        .ifPresent(
            globality -> sweepGlobality(result, globality, seen, threshold, request.part(0.92, 1)));
    String strains =
        prediction
            .simulation()
            .map(s -> new StrainComparison(result.network(), s).addTo(result, specimen))
            .orElse("");
    return result.say(
        String.format(
                Locale.ROOT,
                "Prediction and %s stretching match on %s of %d links; guessing gives %s, Matthews' correlation is %.2f and the ROC area %.2f.",
                origin.word(),
                AgreementViews.percent(agreement.matchingRatio()),
                agreement.total(),
                AgreementViews.percent(agreement.baseline()),
                agreement.matthews(),
                seen.rocArea(prediction::score, threshold))
            + strains);
  }

  private static void summarize(
      Result result, Observation seen, LoadPrediction prediction, Agreement agreement) {
    Agreement halves = seen.at(prediction::isLoaded, seen.median());
    result
        .summary(EXTENSION_THRESHOLD.key(), agreement.threshold())
        .summary("matching_ratio", agreement.matchingRatio())
        .summary("baseline", agreement.baseline())
        .summary("mcc", agreement.matthews())
        .summary("roc_area", seen.rocArea(prediction::score, agreement.threshold()))
        .summary("median_matching_ratio", halves.matchingRatio())
        .summary("median_mcc", halves.matthews())
        .summary("median_roc_area", seen.rocArea(prediction::score, seen.median()))
        .summary("diameter", seen.diameter())
        .summary("compared", agreement.total());
    for (Outcome outcome : Outcome.values()) {
      result.summary(AgreementViews.label(outcome), agreement.count(outcome));
    }
    if (agreement.matchingRatio() <= agreement.baseline()) {
      result.warn(
          "At this threshold the prediction does no better than always guessing the commoner class.");
    }
  }

  private static Agreement agreement(
      Observation seen, LoadPrediction prediction, Result result, double given) {
    Network network = result.network();
    double error =
        network
            .linkData()
            .find("strain_uncertainty")
            .map(
                errors ->
                    IntStream.range(0, errors.size())
                        .mapToDouble(l -> errors.number(l) * network.length(l)))
            .map(errors -> Numbers.median(errors.toArray()))
            .filter(Double::isFinite)
            .orElse(0.0);
    double noise = NOISE_ERRORS * error / seen.diameter();
    if (given < noise) {
      result.warn(
          "The extension threshold was raised to "
              + Numbers.brief(noise)
              + ", since below that the noise of the measurement decides.");
    }
    return Double.isNaN(given)
        ? seen.best(prediction::isLoaded, noise)
        : seen.at(prediction::isLoaded, Math.max(given, noise));
  }

  /** Predicts anew at each globality threshold, with the extension threshold held. */
  private static void sweepGlobality(
      Result result, Globality globality, Observation seen, double threshold, Request request) {
    double highest =
        IntStream.range(0, result.network().nodeCount())
            .mapToDouble(globality::value)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double end = Math.max(highest, 2 * LoadPaths.DEFAULT_THRESHOLD);
    // Whole numbers that lie closer together where the small modes are.
    double[] steps =
        IntStream.rangeClosed(0, MOST_GLOBALITY_STEPS)
            .mapToDouble(k -> Math.ceil(end * Math.pow(k / (double) MOST_GLOBALITY_STEPS, 2)))
            .distinct()
            .toArray();
    List<Agreement> sweep = new ArrayList<>();
    for (int k = 0; k < steps.length; k++) {
      LoadPaths paths =
          LoadPaths.predict(
              globality,
              steps[k],
              request.get(LoadPrediction.PATHS),
              request.progress().part(k / (double) steps.length, (k + 1.0) / steps.length));
      sweep.add(seen.at(paths::isLoaded, threshold));
    }
    Table table = AgreementViews.table(Column.numbers("globality_threshold", steps), sweep);
    result
        .table("by_globality", table)
        .plot(
            "by_globality",
            AgreementViews.plot("Agreement by globality", "globality threshold", table));
  }
}
