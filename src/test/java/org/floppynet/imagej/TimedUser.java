package org.floppynet.imagej;

import ij.ImageJ;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.util.Arrays;
import javax.swing.JList;
import javax.swing.JTable;

/**
 * Times the window of Analyze Network at 10,000 links, from a choice until the picture is painted.
 */
public final class TimedUser {
  private static final int ROUNDS = 7;

  private TimedUser() {}

  public static void main(String[] args) {
    try {
      ImageJ.main(new String[] {"-port0"});
      MenuUser.macro(
          "run('Generate Network...', 'kind=lattice columns=76 rows=76 tables=false'); run('Set Fixed Nodes...', 'rule=top_bottom tables=false');");
      long start = System.nanoTime();
      MenuUser.macro("run('Predict Link Loads...', 'tables=false');");
      double baseline = (System.nanoTime() - start) / 1e9;
      MenuUser.macro("run('Simulate Network Deformation...', 'linear=true tables=false');");

      MenuUser.start("Analyze Network...");
      MenuUser.await("the window", () -> Hands.window() != null);
      JTable table = Hands.named(JTable.class, "results");
      JList<?> views = Hands.named(JList.class, "views");
      System.out.printf(
          "%d links. Baseline: Predict Link Loads, %.2f s%n", table.getRowCount(), baseline);
      int count = views.getModel().getSize();
      double[][] seconds = new double[count + 1][ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        for (int view = 0; view < count; view++) {
          int chosen = view;
          seconds[view][round] = time(() -> views.setSelectedIndex(chosen));
        }
        int row = 500 * round;
        seconds[count][round] = time(() -> table.setRowSelectionInterval(row, row));
      }
      for (int k = 0; k <= count; k++) {
        double median = Arrays.stream(seconds[k]).sorted().toArray()[ROUNDS / 2];
        System.out.printf(
            "%-28s median %.3f s, %.3f of the baseline; first time %.3f s%n",
            k == count ? "select a link" : "switch to" + views.getModel().getElementAt(k),
            median,
            median / baseline,
            seconds[k][0]);
      }
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static double time(Runnable choice) throws Exception {
    Thread.sleep(300);
    long start = System.nanoTime();
    EventQueue.invokeAndWait(choice);
    while (Hands.isBusy()
        || Hands.onEventThread(
            () -> Toolkit.getDefaultToolkit().getSystemEventQueue().peekEvent() != null)) {
      Thread.sleep(1);
    }
    Toolkit.getDefaultToolkit().sync();
    return (System.nanoTime() - start) / 1e9;
  }
}
