package org.floppynet.imagej;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.swing.JButton;
import javax.swing.JTable;
import org.floppynet.common.Numbers;
import org.floppynet.geometry.Polyline;
import org.floppynet.geometry.Vec2;
import org.floppynet.io.stored.StoredNetwork;
import org.floppynet.network.Network;

/**
 * Goes from two open photos to a saved report with the real mouse and keys, and prints what it saw.
 */
final class AnalyzeUser {
  private static final String STEM = "synthetic-gripped-before_results";

  private AnalyzeUser() {}

  public static void main(String[] args) {
    try {
      ImageJ.main(new String[] {"-port0"});
      Recorder recorder = new Recorder(false);
      MenuUser.macro("run('Open Gripped Sample'); selectImage('synthetic-gripped-after.jpg');");
      int start = recorder.getText().length();
      Hands hands = new Hands();
      toReport(hands);
      String recording = recorder.getText().substring(start);
      ImagePlus before = WindowManager.getImage("synthetic-gripped-before.jpg");
      followLinks(hands, before);
      EventQueue.invokeAndWait(Hands.window()::dispose);
      replay(Path.of(args[0]), recording);
      System.exit(0);
    } catch (Throwable e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static void toReport(Hands hands) throws Exception {
    IJ.getInstance().toFront();
    IJ.getInstance().requestFocus();
    MenuUser.await("the toolbar", IJ.getInstance()::isFocused);
    // AWT does not tell where its menus are. These keys stand for three clicks.
    hands.press(
        KeyEvent.VK_F10,
        KeyEvent.VK_LEFT,
        KeyEvent.VK_LEFT,
        KeyEvent.VK_LEFT,
        KeyEvent.VK_UP,
        KeyEvent.VK_UP,
        KeyEvent.VK_RIGHT,
        KeyEvent.VK_ENTER);
    hands.clicks = 3;
    MenuUser.await(
        "the window",
        () -> Hands.window() != null && Hands.information().contains("press Analyze"));
    hands.click("Analyze");
    MenuUser.await(
        "the strain",
        () ->
            Hands.information().startsWith("Measured")
                && !Hands.isBusy()
                && Hands.onEventThread(
                    () ->
                        Hands.named(JButton.class, "Save figure, tables and report").isShowing()));
    System.out.println("FOUND " + Hands.information());
    hands.click("Save figure, tables and report");
    MenuUser.await("the files", () -> Hands.information().startsWith("Saved"));
    Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    System.out.println(
        "CLICKS "
            + hands.clicks
            + " ON "
            + screen.width
            + "x"
            + screen.height
            + " FITS "
            + screen.contains(Hands.window().getBounds()));
    System.out.println(
        "SHOWING "
            + Arrays.stream(Frame.getFrames())
                .filter(Frame::isShowing)
                .map(frame -> frame.getTitle().replaceFirst(" \\(.*", ""))
                .sorted()
                .toList()
            + " OF "
            + Arrays.stream(Window.getWindows()).filter(Window::isShowing).count());
  }

  private static void followLinks(Hands hands, ImagePlus picture) throws Exception {
    Network network = StoredNetwork.in(picture).orElseThrow().network();
    JTable table = Hands.named(JTable.class, "results");
    int link = network.linkCount() / 2;
    hands.click(picture.getCanvas(), Hands.at(picture, middle(network, link)));
    MenuUser.await("the link's row", () -> Hands.onEventThread(table::getSelectedRow) == link);
    System.out.println("POINTED " + Hands.information());

    int other = link - 2;
    hands.click(table, table.getCellRect(other, 1, true));
    MenuUser.await("the row's link", () -> hands.seesMarker(picture, middle(network, other)));
    System.out.println("MARKER MOVED " + !hands.seesMarker(picture, middle(network, link)));

    hands.click(table.getTableHeader(), table.getTableHeader().getHeaderRect(2));
    double[] strains = network.linkData().get("strain").toArray();
    System.out.println(
        "SORTED "
            + Hands.onEventThread(
                () ->
                    table.getColumnName(2)
                        + " "
                        + (strains[table.convertRowIndexToModel(0)]
                            == Numbers.quantile(strains, 0))));

    for (int node : new int[] {0, network.nodeCount() - 1}) {
      hands.click(picture.getCanvas(), Hands.at(picture, network.point(node)));
    }
    MenuUser.await("the extensometer", () -> Hands.information().startsWith("Strain from node"));
  }

  private static Vec2 middle(Network network, int link) {
    Polyline course = network.course(link);
    return course.point(course.size() / 2).plus(course.point((course.size() - 1) / 2)).times(0.5);
  }

  private static void replay(Path home, String recording) throws Exception {
    Path links = home.resolve(STEM + ".links.csv");
    String byHand = Files.readString(links);
    String page = Files.readString(home.resolve(STEM + ".html"));
    Files.delete(links);
    MenuUser.reset("run('Open Gripped Sample');" + recording);
    System.out.println("RECORDED " + recording.replace('\n', ' '));
    System.out.println("REPLAYS " + byHand.equals(Files.readString(links)));

    String macro =
        page.substring(page.indexOf("<pre>") + 5, page.indexOf("</pre>")).replace("&quot;", "\"");
    MenuUser.reset("run('Open Gripped Sample');" + macro);
    System.out.println(
        "PAGE REPEATS " + byHand.equals(Files.readString(home.resolve(STEM + "_again.links.csv"))));
  }
}
