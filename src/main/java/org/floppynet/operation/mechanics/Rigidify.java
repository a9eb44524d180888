package org.floppynet.operation.mechanics;

import java.util.Arrays;
import java.util.List;
import org.floppynet.common.Column;
import org.floppynet.common.Numbers;
import org.floppynet.common.Progress;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.rigidify.Protocol;
import org.floppynet.mechanics.rigidify.Rigidification;
import org.floppynet.mechanics.rigidify.Rigidifier;
import org.floppynet.network.Network;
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
import org.floppynet.operation.kept.ViewKind;

/** Rigidify Network: proposes the links that stiffen the network. */
public final class Rigidify implements Operation {
  private static final Option<Protocol> PROTOCOL =
      Option.choice(
              "protocol",
              "Protocol",
              Protocol.GREEDY,
              "ms freezes the largest floppy mode, as in the paper; random takes any candidate; greedy"
                  + " aims at the highest modulus.")
          .showing(Protocol.MS, "freeze the largest mode (ms)")
          .showing(Protocol.RANDOM, "at random")
          .showing(Protocol.GREEDY, "stiffest first (greedy)");

  private static final Option<Integer> COUNT =
      Option.integer(
          "count", "Links to add", 10, 0, Integer.MAX_VALUE, "0 adds links until none fits.");

  private static final Option<Double> RUNS =
      Option.autoNumber(
              "runs",
              "Runs",
              1,
              1000,
              "How many seeds the median of ms or random is taken over. auto is 10, and fewer above"
                  + " 500 nodes.")
          .in(OptionGroup.CHANCE);

  private static final Option<Boolean> BASELINE =
      Option.flag("baseline", "Compare with random", true, "Plots random links beside the chosen.");

  private static final Option<Boolean> KEEP =
      Option.flag(
          "keep",
          "Add the links to the network",
          false,
          "Makes the new links part of a picture's network. The results of a network file or a"
              + " saved drawing always include them.");

  private static final Option<Double> REACH =
      Option.autoNumber(
          "reach",
          "Longest new link",
          0,
          Double.POSITIVE_INFINITY,
          "In the network's unit. auto is 1.5 times the distance within which a typical node has"
              + " four neighbours, or six in 3D.");

  private static final Option<Load.Kind> LOAD =
      Option.choice(
              "load",
              "Load",
              Load.Kind.SHEAR,
              Arrays.asList(Load.Kind.STRETCH, Load.Kind.SHEAR, Load.Kind.PULL),
              "The strain whose modulus is measured, and that greedy stiffens against.")
          .in(OptionGroup.LOAD)
          .showing(Load.Kind.STRETCH, "stretch all round")
          .showing(Load.Kind.PULL, "pull apart");

  private static final Option<Double> STRAIN = LoadOptions.strain(Rigidifier.PAPER_SHEAR);

  private static final Option<LoadOptions.Model> MODEL =
      Option.choice(
          "model",
          "Check on",
          LoadOptions.Model.SPRINGS,
          "Springs always choose the links. solid then simulates the material with and without them.");

  private static final int USUAL_RUNS = 10;

  /** The nodes of all automatic runs together. */
  private static final int NODES_IN_RUNS = 5000;

  @Override
  public Description describe() {
    return SolidCheck.describe(
        new Description(
                "rigidify",
                "Rigidify Network",
                Description.Inputs.NETWORK,
                "Proposes new links between near neighbours, one by one, and simulates the shear"
                    + " modulus G after each.")
            .options(PROTOCOL, COUNT, KEEP, Option.SEED)
            .moreOptions(RUNS, BASELINE, REACH, LOAD, STRAIN, LoadOptions.LINEAR)
            .moreOptions(LoadOptions.JOINTS, LoadOptions.BEAM_WIDTH, LoadOptions.AXIS)
            .moreOptions(MODEL, SheetMaterial.YOUNG, SheetMaterial.THICKNESS, SheetMaterial.POISSON)
            .moreOptions(Extracting.OPTIONS)
            .onlyIf(PROTOCOL.is(Protocol.RANDOM).negate(), BASELINE)
            .onlyIf(LOAD.is(Load.Kind.STRETCH).negate(), LoadOptions.AXIS)
            .onlyIf(
                MODEL.is(LoadOptions.Model.SOLID),
                SheetMaterial.YOUNG,
                SheetMaterial.THICKNESS,
                SheetMaterial.POISSON)
            .onlyIf(
                MODEL
                    .is(LoadOptions.Model.SOLID)
                    .or(LoadOptions.JOINTS.is(LoadOptions.Joints.CAST)),
                LoadOptions.BEAM_WIDTH)
            .moreOptions(StyleOptions.ALL)
            .output("links: added", "the link's number in the sequence; 0 for an old link")
            .output("summary: added", "how many links were proposed")
            .output("summary: modulus_before, modulus_after", "without and with them")
            .output("summary: first_rigid", "the link count at which the modulus is first above 0")
            .output(
                "STEM.added.csv",
                "the proposed links: number, source, target, length, and the modulus after each")
            .output(
                "STEM.curve.csv",
                "links, then each protocol's median modulus (such as ms_median) and its runs (ms_1)")
            .output("STEM.curve.png", "the modulus against the link count"));
  }

  @Override
  public List<String> certainFiles(Request request) {
    return ResultFiles.usualAnd("added.csv", "curve.csv", "curve.png");
  }

  @Override
  public Result run(Request request) {
    Specimen specimen = Extracting.specimen(request.part(0, 0.1));
    Network start = specimen.network();
    Result proposal = new Result(specimen);
    Load load =
        LoadOptions.strainLoad(request.get(LOAD), request.get(STRAIN), request, proposal::warn);
    int count = request.get(COUNT);
    double reach = request.get(REACH);
    Protocol protocol = request.get(PROTOCOL);
    Rigidifier rigidifier =
        Rigidifier.of(protocol)
            .withCount(count == 0 ? Rigidifier.ALL : count)
            .withReach(Double.isNaN(reach) ? 0 : reach)
            .withSimulation(LoadOptions.springs(request, proposal::warn), load);
    boolean baseline = protocol != Protocol.RANDOM && request.get(BASELINE);
    int runs = protocol != Protocol.GREEDY || baseline ? runs(request, start) : 1;
    long seed = request.get(Option.SEED);
    boolean checks = request.get(MODEL) == LoadOptions.Model.SOLID;
    Progress progress = request.progress().part(0, checks ? 0.6 : 1);
    int ownRuns = protocol == Protocol.GREEDY ? 1 : runs;
    List<Rigidification> all =
        rigidifier.runsWithRandom(start, seed, ownRuns, baseline ? runs : 0, progress.part(0.1, 1));
    List<Rigidification> own = all.subList(0, ownRuns);
    List<Rigidification> random = all.subList(ownRuns, all.size());
    RigidificationViews views = new RigidificationViews(protocol, load, own, random);
    Rigidification first = own.get(0);
    Result result = keeps(request, specimen) ? grown(specimen, first) : proposal;
    proposal.warnings().forEach(result::warn);
    SimulationDoubts.about(first, load, count, views.unconverged(), result::warn);
    summarise(result.summary("runs", runs), first, load);
    if (checks) {
      result.say(
          result.headline()
              + SolidCheck.addTo(result, specimen, first.network(), load, request.part(0.6, 1)));
    }
    return result
        .show(views.overlay(specimen))
        .as(ViewKind.RIGIDIFICATION)
        .table("added", views.added())
        .table("curve", views.curve())
        .plot("curve", views.chart());
  }

  private static int runs(Request request, Network network) {
    double given = request.get(RUNS);
    int affordable = Math.max(1, NODES_IN_RUNS / Math.max(1, network.nodeCount()));
    return Double.isNaN(given) ? Math.min(USUAL_RUNS, affordable) : (int) Math.rint(given);
  }

  /** A photograph must not gain links that it does not show, nor an open image change, unasked. */
  private static boolean keeps(Request request, Specimen specimen) {
    return request.get(KEEP) || (request.source().file().isPresent() && !specimen.isPhotographed());
  }

  private static Result grown(Specimen specimen, Rigidification run) {
    int links = run.network().linkCount();
    return new Result(specimen.withNetwork(run.network()))
        .links(Column.numbers("added", links, l -> Math.max(0, l + 1 - run.startingLinks())));
  }

  private static void summarise(Result result, Rigidification run, Load load) {
    double before = run.modulus(0);
    double after = run.modulus(run.added());
    String symbol = ModulusName.under(load).symbol;
    String links = run.added() == 1 ? "1 new link" : run.added() + " new links";
    result
        .summary(REACH.key(), run.reach())
        .summary("added", run.added())
        .summary("modulus_before", before)
        .summary("modulus_after", after)
        .summary(
            "first_rigid", run.firstRigid().isPresent() ? run.firstRigid().getAsInt() : Double.NaN)
        .say(
            after == 0
                ? "With " + links + ", the network still gives way freely. Raise the count."
                : "With "
                    + links
                    + ", "
                    + symbol
                    + " goes from "
                    + Numbers.brief(before)
                    + " to "
                    + Numbers.brief(after)
                    + ".");
  }
}
