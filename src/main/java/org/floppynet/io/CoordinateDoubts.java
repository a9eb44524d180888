package org.floppynet.io;

import static java.util.stream.Collectors.toList;
import static org.floppynet.io.input.ReadErrors.quote;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.floppynet.common.Numbers;
import org.floppynet.network.Network;

/** Warns of coordinates that can be read, but probably do not say what their author meant. */
final class CoordinateDoubts {
  /** A smaller bend, in radians, counts as straight when modes are found. */
  private static final double STRAIGHT = 1e-9;

  /** A larger bend is meant, however few the digits. */
  private static final double BENT = 0.01;

  /** Beyond this a node is a hub, which some pair of links is bound to run straight through. */
  private static final int MOST_LINKS = 12;

  /** A table with numbers this long was not rounded. */
  private static final int ALL_DIGITS = 15;

  private CoordinateDoubts() {}

  static void check(Network network, TextTable nodes, Consumer<String> warn) {
    checkCoincidence(network, nodes, warn);
    if (!nodes.has(Network.PRECISION)) {
      checkRounding(network, nodes, warn);
    }
  }

  private static void checkCoincidence(Network network, TextTable nodes, Consumer<String> warn) {
    Map<List<Double>, Integer> byPlace = new HashMap<>();
    String first = "";
    int count = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      // Adding zero makes one number of 0 and -0.
      Integer earlier =
          byPlace.putIfAbsent(
              Arrays.stream(network.position(node))
                  .mapToObj(value -> value + 0.0)
                  .collect(toList()),
              node);
      if (earlier != null && count++ == 0) {
        first = quote(network.id(earlier)) + " and " + quote(network.id(node));
      }
    }
    if (count > 0) {
      warn.accept(
          nodes.about(
              "nodes "
                  + first
                  + " are in one place"
                  + (count > 1 ? ", as are " + (count - 1) + " further pairs" : "")
                  + ". They are not joined and move apart freely; if they are one joint, give their links one id."));
    }
  }

  private static void checkRounding(Network network, TextTable nodes, Consumer<String> warn) {
    double error = roundingError(network);
    if (error == 0) {
      return;
    }
    // Both the middle node and the line through the ends may be off, along each axis.
    double explained = 2 * Math.sqrt(network.dimension()) * error;
    int[] doubtful =
        IntStream.range(0, network.nodeCount())
            .filter(node -> !network.isFixed(node) && network.degree(node) <= MOST_LINKS)
            .filter(node -> isOnRoundedLine(network, node, explained))
            .toArray();
    if (doubtful.length > 0) {
      warn.accept(
          nodes.about(
              "the line through node "
                  + quote(network.id(doubtful[0]))
                  + (doubtful.length > 1 ? " (and through " + (doubtful.length - 1) + " more)" : "")
                  + " is straight within the digits given, but not exactly. A straight line has modes that a bent one lacks: give more digits, or find the modes with tolerance="
                  + Numbers.brief(error)
                  + "."));
    }
  }

  /** Half the last digit, for a table that keeps so many decimals or so many significant digits. */
  private static double roundingError(Network network) {
    int decimals = 0;
    int significant = 1;
    double largest = 0;
    double unit = 1;
    double wholeDigits = 0;
    for (int axis = 0; axis < network.dimension(); axis++) {
      for (int node = 0; node < network.nodeCount(); node++) {
        double value = network.coordinate(node, axis);
        // Spelling a number out is slow, and most have no more digits than those before them.
        if (Math.abs(value) <= largest
            && Math.rint(value * unit) / unit == value
            && significant >= decimals + wholeDigits) {
          continue;
        }
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        decimals = Math.max(decimals, digits.scale());
        significant = Math.max(significant, digits.precision());
        largest = Math.max(largest, Math.abs(value));
        unit = Math.pow(10, decimals);
        wholeDigits = Math.floor(Math.log10(largest)) + 1;
        if (significant >= ALL_DIGITS) {
          return 0;
        }
      }
    }
    return Math.pow(10, Math.max(-decimals, Math.floor(Math.log10(largest)) + 1 - significant)) / 2;
  }

  private static boolean isOnRoundedLine(Network network, int node, double explained) {
    int[] around = network.neighbours(node);
    for (int i = 0; i < around.length; i++) {
      for (int j = 0; j < i; j++) {
        double a = network.distance(node, around[i]);
        double b = network.distance(node, around[j]);
        // The two directions cancel as far as the line is straight.
        double squares = 0;
        for (int axis = 0; axis < network.dimension(); axis++) {
          double here = network.coordinate(node, axis);
          double sum =
              (network.coordinate(around[i], axis) - here) / a
                  + (network.coordinate(around[j], axis) - here) / b;
          squares += sum * sum;
        }
        double bend = Math.sqrt(squares);
        if (bend > STRAIGHT && bend < BENT && bend * a * b / (a + b) <= explained) {
          return true;
        }
      }
    }
    return false;
  }
}
