package org.floppynet.operation.reach;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.control.Pace;
import org.floppynet.control.Reach;
import org.floppynet.control.ReachSettings;
import org.floppynet.control.Task;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.operation.kept.ViewKind;
import org.floppynet.rigidity.ModeSettings;
import org.floppynet.rigidity.ModeSettings.Method;

/** Reach Target with Modes: moves one or two nodes to a point, by sparse modes and by the SVD's. */
public final class ReachTarget implements Operation {
  /** Each step takes an SVD, in cubic time. Up to this size a reach still takes only seconds. */
  private static final int MOST_COMPARED_COORDINATES = 250;

  private static final ReachSettings USUAL = ReachSettings.DEFAULT;

  private static final Option<Method> METHOD =
      Option.choice(
              "method",
              "Modes",
              USUAL.modes().method(),
              "The kind of modes that the network moves by.")
          .showing(ModeSettings.Method.SND, "small and local (SND)")
          .showing(ModeSettings.Method.SVD, "dense (SVD)");
  private static final Option<Boolean> COMPARE =
      Option.flag(
          "compare",
          "Compare with SVD",
          true,
          "Does the same task with the SVD's modes, on a network of up to "
              + MOST_COMPARED_COORDINATES
              + " free coordinates.");
  private static final Option<Integer> TRIALS =
      Option.integer(
              "trials",
              "Random trials",
              0,
              0,
              100_000,
              "Also compares with the SVD on this many random targets, to give the share of cheaper"
                  + " reaches and the mean activation.")
          .in(OptionGroup.CHANCE);
  private static final Option<Boolean> ANIMATE =
      Option.flag("animate", "Animation", true, "Makes a stack that shows the motion.")
          .in(OptionGroup.OUTPUT);
  private static final Option<Pace> PACE =
      Option.choice(
              "pace",
              "Modes run at equal",
              USUAL.pace(),
              "What all modes have in common when they compete: their kinetic energy, or the speed of their fastest node, which favours large modes.")
          .showing(Pace.ENERGY, "kinetic energy")
          .showing(Pace.SPEED, "top speed");
  private static final Option<Double> WITHIN =
      Option.number(
          "within",
          "Reached within (links)",
          USUAL.within(),
          1e-5,
          10,
          "How near the target each moving node must come, in median links.");
  private static final Option<Double> STEP =
      Option.number(
          "step",
          "Step (links)",
          USUAL.step(),
          1e-4,
          ReachSettings.MAX_STEP,
          "How far a mode's fastest node moves in one step, in median links.");
  private static final Option<Integer> MAX_STEPS =
      Option.integer(
          "max_steps",
          "Most steps",
          USUAL.maxSteps(),
          1,
          1_000_000,
          "The reach stops after this many steps.");

  @Override
  public Description describe() {
    return new Description(
            "reach",
            "Reach Target with Modes",
            Description.Inputs.NETWORK,
            "Moves one node, or two fingers, to a target by the best mode at each step, with all"
                + " link lengths kept. With the multi-point tool, click the node and then the target.")
        .options(ReachAim.FINGERS, ReachAim.TARGET, METHOD, COMPARE, TRIALS, Option.SEED)
        .moreOptions(ANIMATE, PACE, WITHIN, STEP, MAX_STEPS)
        .moreOptions(Extracting.OPTIONS)
        .moreOptions(StyleOptions.ALL)
        .output("nodes: x_after, y_after, z_after", "the last pose")
        .output("summary: outcome", "reached, closest_approach or step_limit")
        .output(
            "summary: distance, steps, energy",
            "how far the farthest finger ended from the target, after how many steps and at what"
                + " cost; with svd_ before them, the same for the SVD")
        .output("summary: length_error", "the largest change of a link's length")
        .output(
            "summary: both_reached, cheaper_share",
            "the trials that both methods finished, and the share of those in which the SVD cost more")
        .output("STEM.steps.csv", "each step's time, mode, mode size, distance and energy so far")
        .output(
            "STEM.activation.csv",
            "each used mode's size, and its use and mean moment of use as shares of the time")
        .output("STEM.activation.png, STEM.energy.png", "the active mode, and the distance left")
        .output("STEM.animation.tif", "the motion, beside that with the SVD")
        .output("STEM.trials.csv, STEM.trials.png", "each trial's task and both energies")
        .output(
            "STEM.mean_activation.png, STEM.mean_activation_svd.png",
            "the activation of the most used modes over time, averaged over the trials");
  }

  @Override
  public Result run(Request request) {
    // Points name the fingers and the target here.
    Specimen specimen = Extracting.specimen(request.part(0, 0.1), Roi::isArea, false);
    Network network = specimen.network();
    ReachSettings settings = settings(request);
    boolean small =
        (network.nodeCount() - network.fixedCount()) * network.dimension()
            <= MOST_COMPARED_COORDINATES;
    boolean wanted = request.get(METHOD) != Method.SVD && request.get(COMPARE);
    int trials = request.get(TRIALS);
    if (trials > 0 && !(wanted && small)) {
      throw new InputException(
          "Trials compare sparse modes with the SVD's. Choose method=multiscale or snd, compare=true"
              + " and a network of up to "
              + MOST_COMPARED_COORDINATES
              + " free coordinates, or else trials=0.");
    }
    double split = 0.1 + 0.8 / (1 + trials);
    Progress progress = request.progress().part(0.1, split);
    ReachAim aim = new ReachAim(specimen, request);
    Task task = aim.task(progress.part(0, 0));
    List<NamedReach> attempts = new ArrayList<>();
    attempts.add(new NamedReach(task, settings, progress.part(0, wanted && small ? 0.3 : 1)));
    if (wanted && small) {
      attempts.add(new NamedReach(task, settings.withMethod(Method.SVD), progress.part(0.3, 1)));
    }

    Result result = result(specimen, attempts, request.get(ANIMATE));
    if (wanted && !small) {
      result.warn(
          "The network is too large for a quick comparison with the SVD. Run method=svd on its own,"
              + " or choose compare=false.");
    }
    String sentence =
        (aim.isRandom() ? "Random target for " : "Target for ")
            + fingerIds(task)
            + attempts.stream()
                .map(NamedReach::verdict)
                .collect(Collectors.joining("; ", ". With ", "."));
    if (trials > 0) {
      Progress rest = request.progress().part(split, 1);
      sentence +=
          " " + new ReachTrials(network, aim.fingers(), settings, trials, rest).addTo(result);
    }
    return result.say(sentence);
  }

  private static ReachSettings settings(Request request) {
    return USUAL
        .withModes(
            ModeSettings.DEFAULT.withMethod(request.get(METHOD)).withSeed(request.get(Option.SEED)))
        .withPace(request.get(PACE))
        .withWithin(request.get(WITHIN))
        .withStep(request.get(STEP))
        .withMaxSteps(request.get(MAX_STEPS));
  }

  private static Result result(Specimen specimen, List<NamedReach> attempts, boolean animate) {
    Reach reach = attempts.get(0).reach;
    ReachPictures pictures = new ReachPictures(specimen, attempts);
    Result result =
        new Result(pictures.specimen())
            .show(pictures.overlay())
            .as(ViewKind.REACH)
            .table("steps", ReachRecords.steps(attempts))
            .table("activation", ReachRecords.activation(attempts))
            .summary(ReachAim.FINGERS.key(), fingerIds(reach.task()))
            .summary(ReachAim.TARGET.key(), targetText(reach.task()))
            .summary("length_error", reach.lengthError());
    Network end = reach.end();
    for (int axis = 0; axis < end.dimension(); axis++) {
      int a = axis;
      result.nodes(
          Column.numbers(
              Network.axisName(a) + "_after", end.nodeCount(), n -> end.coordinate(n, a)));
    }
    for (int i = 0; i < attempts.size(); i++) {
      summarise(result, i == 0 ? "" : "svd_", attempts.get(i));
    }
    if (!reach.steps().isEmpty()) {
      result
          .plot("activation", ReachRecords.activationPlot(attempts))
          .plot("energy", ReachRecords.energyPlot(attempts));
      if (animate) {
        result.drawing("animation", pictures::animation);
      }
    }
    if (end.fixedCount() == 0) {
      result.warn("No node is fixed, so the network may travel as a whole. See Set Fixed Nodes.");
    }
    return result;
  }

  private static void summarise(Result result, String prefix, NamedReach attempt) {
    Reach reach = attempt.reach;
    result
        .summary(prefix + "outcome", NamedReach.word(reach.outcome()))
        .summary(prefix + "distance", reach.distance())
        .summary(prefix + "steps", reach.steps().size())
        .summary(prefix + "energy", reach.energy());
    if (reach.outcome() == Reach.Outcome.STEP_LIMIT) {
      result.warn(
          "With "
              + attempt.label()
              + " the steps ran out before the closest approach. Raise max_steps.");
    }
  }

  /** The fingers as the option takes them. */
  static String fingerIds(Task task) {
    return Arrays.stream(task.fingers())
        .mapToObj(task.network()::id)
        .collect(Collectors.joining(","));
  }

  /** The target as the option takes it. */
  static String targetText(Task task) {
    return Arrays.stream(task.target()).mapToObj(Numbers::exact).collect(Collectors.joining(","));
  }
}
