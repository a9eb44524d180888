package org.floppynet.operation.modes;

import static org.floppynet.operation.modes.ModeOptions.count;

import java.util.List;
import java.util.stream.IntStream;
import org.floppynet.common.InputException;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.operation.Description;
import org.floppynet.operation.Operation;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Request;
import org.floppynet.operation.Result;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Specimen;
import org.floppynet.operation.StyleOptions;
import org.floppynet.operation.extract.Extracting;
import org.floppynet.rigidity.ModeBasis;
import org.floppynet.rigidity.ModeSettings;
import org.floppynet.rigidity.SelfStress;
import org.floppynet.rigidity.Tolerance;

/** Floppy Modes: finds a basis of the motions that change no link's length, and shows it. */
public final class FindModes implements Operation {
  private static final Option<ModeSettings.Method> METHOD =
      Option.choice(
              "method",
              "Method",
              ModeSettings.Method.SND,
              "snd gives small, local modes. multiscale also turns whole parts about their hinges. svd"
                  + " is dense, for comparison, and takes up to "
                  + ModeSettings.MOST_SVD_COORDINATES
                  + " free coordinates.")
          .showing(ModeSettings.Method.SND, "small and local (SND)")
          .showing(ModeSettings.Method.SVD, "dense (SVD)");

  private static final Option<Boolean> REFINE =
      Option.flag(
          "refine",
          "Shrink the modes further",
          true,
          "Subtracts modes from each other while that makes them smaller.");

  private static final Option<ModeViews.View> SHOW =
      Option.choice(
              "show",
              "Show",
              ModeViews.View.MODE,
              "One mode as arrows; each node by its smallest mode; the rigid clusters; the redundant"
                  + " links; or each node by the number of modes that move it.")
          .showing(ModeViews.View.MODE, "one mode")
          .showing(ModeViews.View.CLUSTERS, "rigid clusters")
          .showing(ModeViews.View.REDUNDANT, "redundant links")
          .showing(ModeViews.View.Q, "modes at each node (Q)");

  private static final Option<Integer> MODE =
      Option.integer(
          "mode",
          "Mode",
          1,
          1,
          Integer.MAX_VALUE,
          "The mode that is drawn and animated; 1 is the largest.");

  private static final Option<Integer> MONTAGE =
      Option.integer(
              "montage",
              "Modes in a montage",
              0,
              0,
              36,
              "Draws this many modes side by side, from the chosen one on.")
          .in(OptionGroup.OUTPUT);

  private static final Option<Boolean> ANIMATE =
      Option.flag(
              "animate",
              "Animate the mode",
              false,
              "Makes a stack in which the mode swings and the links keep their lengths.")
          .in(OptionGroup.OUTPUT);

  private static final Option<Integer> SHUFFLES =
      Option.integer(
              "shuffles",
              "Shuffles against the SVD",
              0,
              0,
              10_000,
              "Plots P and Q against those of the SVD, over this many shuffles of the rows.")
          .in(OptionGroup.CHANCE);

  @Override
  public Description describe() {
    return ModeOptions.describeCounts(
            new Description(
                "modes",
                "Floppy Modes",
                Description.Inputs.NETWORK,
                "Finds the motions that change no link's length, each as local as it can be, and"
                    + " draws one as arrows."))
        .options(METHOD, REFINE, SHOW, MODE, Option.SEED)
        .moreOptions(ModeOptions.TOLERANCE, MONTAGE, ANIMATE, SHUFFLES, ModeOptions.PROJECTION)
        .moreOptions(Extracting.OPTIONS)
        .onlyIf(METHOD.is(ModeSettings.Method.SVD).negate().or(SHUFFLES.isChanged()), REFINE)
        .onlyIf(SHOW.is(ModeViews.View.MODE).or(MONTAGE.isChanged()).or(ANIMATE.is(true)), MODE)
        .moreOptions(StyleOptions.ALL)
        .output("summary: modes_loose", "the count at twice the tolerance")
        .output("summary: participation", "P, the sum of the modes' sizes")
        .output("summary: redundant_links, clusters", "how many there are of each")
        .output("STEM.modes.csv", "each mode's velocities, scaled to a largest entry of 1")
        .output(
            "STEM.tree.csv",
            "each mode's size s, the mode that it nests in, its hinge, and within_tolerance: 1 if it needs the tolerance")
        .output("nodes: q", "Q, the number of modes that move the node")
        .output("nodes: module", "the smallest of those modes")
        .output("nodes: special", "1 if the count depends on exactly where the node is")
        .output(
            "nodes: x_straight, y_straight", "the position that was used, if it was straightened")
        .output("links: redundant", "1 if the link could go without making a new mode")
        .output("links: cluster", "the link's rigid cluster; 1 is the largest")
        .output("STEM.montage.png, STEM.animation.tif", "with montage and animate")
        .output(
            "STEM.participation.png, STEM.q.png, STEM.shuffles.csv",
            "with shuffles, which also adds mean_participation and mean_q of each method to the summary; Q is averaged over the nodes that move");
  }

  @Override
  public List<String> certainFiles(Request request) {
    return ResultFiles.usualAnd("modes.csv", "tree.csv");
  }

  @Override
  public Result run(Request request) {
    Progress progress = request.progress();
    Specimen specimen = ModeOptions.specimen(request.part(0, 0.2));
    ModeSettings settings =
        ModeOptions.settings(request).withMethod(request.get(METHOD)).withRefine(refines(request));
    SelfStress stress =
        SelfStress.withModes(specimen.network(), settings, progress.part(0.2, 0.65));
    ModeBasis basis = stress.basis();
    boolean drawsOne =
        request.get(SHOW) == ModeViews.View.MODE
            || request.get(MONTAGE) > 0
            || request.get(ANIMATE);
    int mode = drawsOne ? request.get(MODE) - 1 : 0;
    if (mode >= Math.max(1, basis.count())) {
      throw new InputException(
          "There is no mode "
              + (mode + 1)
              + ": the network has "
              + count(basis.count(), "mode")
              + ". Give mode a lower number.");
    }
    ModeFacts facts = new ModeFacts(stress, progress.part(0.65, 0.7));
    ModesResult result =
        new ModesResult(new ModeViews(specimen, facts, settings.method()), request.get(SHOW), mode);
    ModeOptions.addCounts(result, basis);
    addLooseCount(result, basis, progress.part(0.7, 0.75));
    result
        .nodes(facts.nodeColumns())
        .links(facts.linkColumns())
        .table("modes", facts.velocityTable())
        .table("tree", facts.treeTable())
        .summary("participation", (double) basis.participation())
        .summary(
            "redundant_links",
            (double)
                IntStream.range(0, basis.network().linkCount())
                    .filter(facts.stress::isRedundant)
                    .count())
        .summary("clusters", facts.clusters.count())
        .say(headline(basis));
    addPictures(result, request.part(0.75, 0.85));
    if (request.get(SHUFFLES) > 0) {
      SvdComparison.addTo(
          result, basis.network(), settings, request.get(SHUFFLES), progress.part(0.85, 1));
    }
    return result;
  }

  /** The SVD's modes are never refined, but the sparse ones that shuffles hold against them are. */
  private static boolean refines(Request request) {
    return (request.get(METHOD) != ModeSettings.Method.SVD || request.get(SHUFFLES) > 0)
        && request.get(REFINE);
  }

  /** Counts again at twice the tolerance, to show whether the geometry is close to special. */
  private static void addLooseCount(Result result, ModeBasis basis, Progress progress) {
    Tolerance used = basis.tolerance();
    Tolerance loose = Tolerance.judge(used.given(), 2 * used.value(), progress);
    int count = basis.count() - used.addedModes() + loose.addedModes();
    result.summary("modes_loose", loose.isContradictory() ? Double.NaN : count);
    if (count > basis.count()) {
      result.warn(
          (loose.isFitted() ? "Some motions are almost modes" : "Some lines are almost straight")
              + ": tolerance="
              + Numbers.brief(loose.value())
              + " gives "
              + count(count, "mode")
              + " and shows where.");
    }
  }

  private static void addPictures(ModesResult result, Request request) {
    ModeViews views = result.views();
    int count = views.basis().count();
    if (count == 0 && (request.get(MONTAGE) > 0 || request.get(ANIMATE))) {
      result.warn("There is no mode for a montage or an animation.");
      return;
    }
    if (request.get(MONTAGE) > 0) {
      int[] modes = IntStream.range(result.mode(), count).limit(request.get(MONTAGE)).toArray();
      result.drawing(
          "montage", style -> views.montage(modes, style, request.progress().part(0, 0.5)));
    }
    if (request.get(ANIMATE)) {
      result.drawing(
          "animation",
          style -> views.animation(result.mode(), style, request.progress().part(0.5, 1)));
    }
  }

  private static String headline(ModeBasis basis) {
    int rigid = basis.rigidBodyMotions();
    return count(basis.count(), "floppy mode")
        + (rigid == 0 ? "" : ", including " + count(rigid, "rigid-body motion"))
        + "; "
        + count(basis.selfStresses(), "self-stress")
        + ".";
  }
}
