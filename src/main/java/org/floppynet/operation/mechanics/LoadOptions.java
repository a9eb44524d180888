package org.floppynet.operation.mechanics;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.common.Numbers;
import org.floppynet.mechanics.Equilibrium;
import org.floppynet.mechanics.Load;
import org.floppynet.mechanics.Springs;
import org.floppynet.network.Network;
import org.floppynet.operation.Option;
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

  /** How the joints behave. */
  enum Joints {
    PINNED,
    CAST
  }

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
          "For load=forces: a table id,fx,fy[,fz], in the unit of the links' stiffness.");

  static final Option<Boolean> LINEAR =
      Option.flag(
          "linear", "Linear", false, "Solves to first order, as for a truss that hardly moves.");

  static final Option<Joints> JOINTS =
      Option.choice(
          "joints",
          "Joints",
          Joints.PINNED,
          "pinned joints turn freely. cast ones resist turning, so the links bend; 2D only.");

  static final Option<Double> BEAM_WIDTH =
      Option.autoNumber(
          "beam_width",
          "Width of cast links",
          0,
          Double.POSITIVE_INFINITY,
          "In the network's unit. auto takes the widths in the picture, or else a fifth of the"
              + " median link.");

  static final Option<Axis> AXIS =
      Option.choice(
          "axis",
          "Clamps face along",
          Axis.AUTO,
          "For shear and pull. auto is the axis on which the fixed nodes form two rows, or else y.");

  /** All that {@link #simulate} reads. */
  public static final List<Option<?>> OPTIONS =
      Collections.unmodifiableList(
          Arrays.<Option<?>>asList(LOAD, STRAIN, FORCES, LINEAR, JOINTS, BEAM_WIDTH, AXIS));

  private LoadOptions() {}

  /**
   * Simulates a network as the request's {@link #OPTIONS} say.
   *
   * @param warn hears each doubt about the result
   */
  public static Equilibrium simulate(Network network, Request request, Consumer<String> warn) {
    Springs springs = springs(request, warn);
    Equilibrium state = springs.solve(network, load(network, request, warn), request.progress());
    Doubts.about(state, springs, warn);
    return state;
  }

  /** The load in a few words for a legend, such as "8% shear". */
  public static String describe(Load load) {
    return load.kind() == Load.Kind.FORCES
        ? "the given forces"
        : Numbers.brief(100 * load.strain()) + "% " + load.kind().name().toLowerCase(Locale.ROOT);
  }

  /** What a simulation of a request was made under. */
  @Internal
  public static StretchOrigin origin(Equilibrium state, Request request) {
    String load =
        state.load().kind() == Load.Kind.FORCES
            ? "the forces of " + request.get(FORCES).map(Path::getFileName).orElse(null)
            : describe(state.load());
    return StretchOrigin.simulatedUnder(
        load
            + (request.options().isChanged(AXIS) && hasClamps(state.load().kind())
                ? " along " + request.options().text(AXIS)
                : "")
            + ", "
            + request.options().text(JOINTS)
            + " joints"
            + (request.get(LINEAR) ? ", linear" : ""));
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
        "A fraction: 0.1 is 10%. A negative one compresses.");
  }

  static Springs springs(Request request, Consumer<String> warn) {
    Springs pinned = Springs.PINNED.withLinear(request.get(LINEAR));
    if (request.get(JOINTS) == Joints.CAST) {
      double width = request.get(BEAM_WIDTH);
      if (width == 0) {
        throw new InputException("beam_width is 0. Give a width, or use joints=pinned.");
      }
      return pinned.withCastJoints(Double.isNaN(width) ? 0 : width);
    }
    if (request.options().isChanged(BEAM_WIDTH)) {
      warn.accept("beam_width was not used, since the joints are pinned. Give joints=cast.");
    }
    return pinned;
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

  private static Load load(Network network, Request request, Consumer<String> warn) {

    if (request.get(LOAD) == Load.Kind.FORCES) {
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
    Load load = strainLoad(request.get(LOAD), request.get(STRAIN), request, warn);
    load.requireGrips(network);
    return load;
  }
}
