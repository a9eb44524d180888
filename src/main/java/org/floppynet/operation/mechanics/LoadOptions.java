package org.floppynet.operation.mechanics;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.mechanics.StrutWidths;
import org.floppynet.network.HeldBy;
import org.floppynet.network.Network;
import org.floppynet.operation.Description;
import org.floppynet.operation.Option;
import org.floppynet.operation.OptionGroup;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.StretchOrigin;

/** The options that choose a load and a model of springs, alike in every command that simulates. */
public final class LoadOptions {
  /** The direction in which the clamps face each other. */
  enum Axis {
    AUTO,
    X,
    Y,
    Z
  }

  /** What stands for the network. */
  enum Model {
    SPRINGS,
    SOLID
  }

  /** The kinds of load, or the one that suits the specimen. */
  enum Loading {
    AUTO,
    STRETCH,
    SHEAR,
    PULL,
    FORCES
  }

  /** How the joints behave. */
  enum Joints {
    PINNED,
    CAST
  }

  static final Option<Model> MODEL =
      Option.choice(
          "model",
          "Model",
          Model.SPRINGS,
          "springs takes each link as a bar or beam. solid meshes the material's outline, and lets it buckle; 2D only.");

  static final Option<Loading> LOADING =
      Option.choice(
              "load",
              "Load",
              Loading.AUTO,
              "The fixed nodes move outwards (stretch), sideways (shear) or apart (pull), or they stay"
                  + " while forces act on the others. auto pulls a specimen between grips and stretches"
                  + " any other; in a comparison, it is the motion that was measured.")
          .in(OptionGroup.LOAD)
          .showing(Loading.STRETCH, "stretch all round")
          .showing(Loading.PULL, "pull apart")
          .showing(Loading.FORCES, "forces from a table");

  /** Sets the load in {@code Options}. The commands also take {@code auto} for it, by default. */
  public static final Option<Load.Kind> LOAD =
      Option.choice(
          "load",
          "Load",
          Load.Kind.STRETCH,
          "The fixed nodes move outwards (stretch), sideways (shear) or apart (pull), or they stay"
              + " while forces act on the others.");

  public static final Option<Double> STRAIN = strain(0.1);

  static final Option<Optional<Path>> FORCES =
      Option.path(
              "forces",
              "Forces table",
              Option.Kind.FILE,
              "For load=forces: a table id,fx,fy[,fz], in newtons, or else in the unit of the links' stiffness.")
          .in(OptionGroup.LOAD);

  static final Option<Boolean> LINEAR =
      Option.flag(
              "linear", "Linear", false, "Solves to first order, as for a truss that hardly moves.")
          .in(OptionGroup.MATERIAL);

  static final Option<Joints> JOINTS =
      Option.choice(
              "joints",
              "Joints",
              Joints.PINNED,
              "pinned joints turn freely. cast ones resist turning, so the links bend; 2D only.")
          .in(OptionGroup.MATERIAL)
          .showing(Joints.PINNED, "pinned (turn freely)")
          .showing(Joints.CAST, "cast (links bend)");

  static final Option<Double> BEAM_WIDTH =
      Option.autoNumber(
              "beam_width",
              "Width of the links",
              0,
              Double.POSITIVE_INFINITY,
              "For cast joints, the solid, and a stiffness from young; in the network's unit. auto takes"
                  + " the picture's widths or outline, or else a fifth of the median link.")
          .in(OptionGroup.MATERIAL);

  static final Option<Axis> AXIS =
      Option.choice(
              "axis",
              "Clamps face along",
              Axis.AUTO,
              "For shear and pull. auto is the axis on which the fixed nodes form two rows, or else y.")
          .in(OptionGroup.LOAD);

  /** All that a simulation reads. */
  public static final List<Option<?>> OPTIONS =
      Collections.unmodifiableList(
          Arrays.<Option<?>>asList(
              LOADING,
              STRAIN,
              FORCES,
              LINEAR,
              JOINTS,
              BEAM_WIDTH,
              AXIS,
              SheetMaterial.YOUNG,
              SheetMaterial.THICKNESS,
              SheetMaterial.POISSON));

  private LoadOptions() {}

  /** Those of the {@link #OPTIONS} that an experimenter knows. */
  @Internal
  public static Option<?>[] usual() {
    return new Option<?>[] {LOADING, STRAIN, SheetMaterial.YOUNG, SheetMaterial.THICKNESS};
  }

  /** Says which of the {@link #OPTIONS} have an effect, given when each model is simulated. */
  @Internal
  public static Description limit(
      Description description, Predicate<Options> springs, Predicate<Options> solid) {
    Predicate<Options> material =
        SheetMaterial.YOUNG.isChanged().or(SheetMaterial.THICKNESS.isChanged());
    return description
        .onlyIf(springs.or(solid), OPTIONS.toArray(new Option<?>[0]))
        .onlyIf(springs, LINEAR, JOINTS)
        .onlyIf(solid, SheetMaterial.POISSON)
        .onlyIf(
            solid.or(JOINTS.is(Joints.CAST)).or(material).or(MachineFit.MACHINE.isChanged()),
            BEAM_WIDTH)
        .onlyIf(LOADING.is(Loading.FORCES), FORCES)
        .onlyIf(LOADING.is(Loading.FORCES).negate(), STRAIN, AXIS)
        .onlyIf(LOADING.is(Loading.STRETCH).negate(), AXIS);
  }

  /**
   * Simulates a network by springs, as the request's {@link #OPTIONS} say.
   *
   * @param warn hears each doubt about the result
   */
  public static Equilibrium simulate(Network network, Request request, Consumer<String> warn) {
    Springs springs = springs(request, warn);
    SheetMaterial material = SheetMaterial.of(network, request);
    Network stiff =
        material.isGiven()
            ? material.withStiffness(network, widths(network, request, warn))
            : network;
    Equilibrium state =
        springs.solve(stiff, load(network, false, request, warn), request.progress());
    SimulationDoubts.about(state, springs, warn);
    return state;
  }

  /** The load in a few words for a legend, such as "8% shear". */
  public static String describe(Load load) {
    return load.kind() == Load.Kind.FORCES
        ? "the given forces"
        : load.kind() == Load.Kind.PULL && load.strain() < 0
            ? Numbers.brief(-100 * load.strain()) + "% compression"
            : Numbers.brief(100 * load.strain())
                + "% "
                + load.kind().name().toLowerCase(Locale.ROOT);
  }

  /** What a simulation of a request was made under. */
  @Internal
  public static StretchOrigin origin(Equilibrium state, Request request) {
    return origin(state.load(), springsInWords(request), request);
  }

  static StretchOrigin origin(Load load, String model, Request request) {
    String words =
        load.kind() == Load.Kind.FORCES
            ? "the forces of " + request.get(FORCES).map(Path::getFileName).orElse(null)
            : describe(load);
    return StretchOrigin.simulatedUnder(
        words
            + (request.options().isChanged(AXIS) && hasClamps(load.kind())
                ? " along " + request.options().text(AXIS)
                : "")
            + ", "
            + model);
  }

  static String springsInWords(Request request) {
    return request.options().text(JOINTS) + " joints" + (request.get(LINEAR) ? ", linear" : "");
  }

  private static boolean hasClamps(Load.Kind kind) {
    return kind == Load.Kind.SHEAR || kind == Load.Kind.PULL;
  }

  static Option<Double> strain(double usual) {
    return Option.number(
            "strain",
            "Strain (0.1 is 10%)",
            usual,
            -1,
            100,
            "A fraction: 0.1 is 10%. A negative one compresses.")
        .in(OptionGroup.LOAD);
  }

  static Springs springs(Request request, Consumer<String> warn) {
    Springs pinned = Springs.PINNED.withLinear(request.get(LINEAR));
    if (request.get(JOINTS) == Joints.CAST) {
      return pinned.withCastJoints(beamWidth(request));
    }
    if (request.options().isChanged(BEAM_WIDTH)
        && !request.options().isChanged(SheetMaterial.YOUNG)
        && !request.options().isChanged(SheetMaterial.THICKNESS)) {
      warn.accept("beam_width was not used, since the joints are pinned. Give joints=cast.");
    }
    return pinned;
  }

  /** The width that was given for all links, or else 0. */
  static double beamWidth(Request request) {
    double width = request.get(BEAM_WIDTH);
    if (width == 0) {
      throw new InputException("beam_width is 0. Give a width, or use springs with joints=pinned.");
    }
    return Double.isNaN(width) ? 0 : width;
  }

  /** The links' widths, where forces depend on them. */
  static double[] widths(Network network, Request request, Consumer<String> warn) {
    double given = beamWidth(request);
    if (given == 0 && !StrutWidths.areKnown(network)) {
      warn.accept(
          "The links have no width, and were taken as a fifth of the median link wide. Give beam_width.");
    }
    return StrutWidths.of(network, given);
  }

  /** A strain of a kind, along the request's axis. */
  static Load strainLoad(Load.Kind kind, double strain, Request request, Consumer<String> warn) {
    if (Math.abs(strain) > 1) {
      warn.accept("strain is a fraction, so this one is " + Numbers.brief(100 * strain) + "%.");
    }
    Load load =
        kind == Load.Kind.SHEAR
            ? Load.shear(strain)
            : kind == Load.Kind.PULL ? Load.pull(strain) : Load.stretch(strain);
    Axis axis = hasClamps(kind) ? request.get(AXIS) : Axis.AUTO;
    return axis == Axis.AUTO ? load : load.along(axis == Axis.X ? 0 : axis == Axis.Y ? 1 : 2);
  }

  /** Whether these values name a kind of load. */
  @Internal
  public static boolean isGivenIn(Options options) {
    return options.isChanged(LOADING);
  }

  /** Whether the request names a kind of load. */
  @Internal
  public static boolean isGiven(Request request) {
    return request.get(LOADING) != Loading.AUTO;
  }

  /** Springs take rows that the user has fixed for no grips, as they always have. */
  private static Load.Kind kind(Network network, boolean solid, Request request) {
    if (isGiven(request)) {
      return Load.Kind.valueOf(request.get(LOADING).name());
    }
    boolean gripped =
        network.heldBy() == HeldBy.GRIPS
            || (solid && network.heldBy() != HeldBy.RIM && Load.pull(0).rows(network).isPresent());
    request.use(LOADING, gripped ? "pull" : "stretch");
    return gripped ? Load.Kind.PULL : Load.Kind.STRETCH;
  }

  /** The load that a request asks for, on springs or on the solid. */
  @Internal
  public static Load load(Network network, boolean solid, Request request, Consumer<String> warn) {
    Load.Kind kind = kind(network, solid, request);
    if (kind == Load.Kind.FORCES) {
      Path file =
          request
              .get(FORCES)
              .orElseThrow(
                  () ->
                      new InputException("load=forces needs a table id,fx,fy. Give it as forces."));
      return Load.forces(ForcesTable.read(file, network, warn));
    }
    if (request.options().isChanged(FORCES)) {
      warn.accept(
          "forces was not used, since the load is a strain. To apply the table, give load=forces.");
    }
    Load load = strainLoad(kind, request.get(STRAIN), request, warn);
    load.requireGrips(network);
    return load;
  }
}
