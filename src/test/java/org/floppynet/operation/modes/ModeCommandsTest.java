package org.floppynet.operation.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.floppynet.testing.Runs.drawing;
import static org.floppynet.testing.Runs.run;
import static org.floppynet.testing.Runs.summary;

import ij.ImagePlus;
import ij.ImageStack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.floppynet.common.Column;
import org.floppynet.common.InputException;
import org.floppynet.common.Table;
import org.floppynet.draw.Flattener;
import org.floppynet.generate.Lattice;
import org.floppynet.generate.Models;
import org.floppynet.generate.Packing;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.operation.Operation;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.operation.Specimen;
import org.floppynet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModeCommandsTest {
  private static final Operation MODES = new FindModes();
  private static final Operation LOADS = new PredictLoads();

  @Test
  void writesARowForEachNodeThatAModeMoves(@TempDir Path folder) throws Exception {
    Run run = run(MODES, "method=multiscale", drawing(Models.robotArm()));

    ResultFiles.write(run, folder.resolve("arm"), false);

    assertThat(Files.readAllLines(folder.resolve("arm.modes.csv")))
        .startsWith("mode,node,dx,dy")
        .extracting(line -> line.replaceAll("(,[^,]*){2}$", ""))
        .containsSequence("1,elbow", "1,wrist", "1,finger1", "1,finger2", "2,wrist")
        .hasSize(10);
    assertThat(Files.readAllLines(folder.resolve("arm.tree.csv")))
        .startsWith(
            "mode,size,nodes,parent,hinge,within_tolerance",
            "1,8,4,,shoulder,0",
            "2,6,3,1,elbow,0",
            "3,2,1,2,wrist,0");
    assertThat(run.result().network().nodeData().get("q").toArray()).containsExactly(0, 1, 2, 3, 3);
    assertThat(summary(run, "participation")).isEqualTo(18);
    assertThat(run.result().headline())
        .isEqualTo("4 floppy modes, including 1 rigid-body motion; 0 self-stresses.");
  }

  @Test
  void theAcrylicPictureGivesItsTrueCountAndSaysWhatItRestsOn() {
    Run run =
        run(MODES, "boundary=top_bottom", Source.of(Shared.path("scenes/acrylic.before.jpg")));

    assertThat(summary(run, "modes")).isEqualTo(3);
    assertThat(summary(run, "modes_exact")).isEqualTo(1);
    assertThat(run.result().warnings()).anyMatch(text -> text.contains("depends on the tolerance"));
    assertThat(run.result().network().nodeData().get("special").toArray()).contains(0, 1);
  }

  @Test
  void everyViewAndProjectionLooksDifferent() {
    Source lattice = drawing(Lattice.of(6, 6).withShare(0.6).generate(1));
    Set<Integer> pictures = new HashSet<>();
    for (String options :
        "show=mode,mode=2,show=modules,show=clusters,show=redundant,show=q".split(",", -1)) {
      pictures.add(look(run(MODES, options, lattice)));
    }
    for (String projection : new String[] {"xy", "xz", "yz", "oblique"}) {
      pictures.add(look(run(MODES, "projection=" + projection, drawing(Models.molecule()))));
    }

    assertThat(pictures).hasSize(10);
  }

  private static int look(Run run) {
    Specimen specimen = run.result().specimen().orElseThrow();
    return Arrays.hashCode(
        Flattener.flatten(specimen.picture(), 1, run.result().figure(), 200)
            .getRGB(0, 0, 200, 150, null, 0, 200));
  }

  @Test
  void makesAMontageAndALoopingAnimation() {
    Run run = run(MODES, "montage=9 animate", drawing(Models.robotArm()));

    ImagePlus montage = run.result().images().get("montage");
    ImageStack frames = run.result().images().get("animation").getStack();

    assertThat(montage.getWidth()).as("four modes in two columns").isBetween(1600, 1620);
    int half = frames.size() / 2;
    assertThat(Arrays.equals((int[]) frames.getPixels(1), (int[]) frames.getPixels(1 + half)))
        .isTrue();
    assertThat(Arrays.equals((int[]) frames.getPixels(1), (int[]) frames.getPixels(2))).isFalse();
  }

  @Test
  void sndIsSparserThanTheSvdOverShuffles() {
    Run run = run(MODES, "shuffles=10 refine=false", drawing(Packing.generate(1)));

    assertThat(summary(run, "mean_participation_snd"))
        .isLessThan(summary(run, "mean_participation_svd") / 2);
    assertThat(summary(run, "mean_q_snd")).isLessThan(summary(run, "mean_q_svd") / 2);
    assertThat(run.result().plots()).containsOnlyKeys("participation", "q");
  }

  @Test
  void aRigidNetworkIsAResultAndAMissingModeIsAnError() {
    Source rigid = drawing(Lattice.of(4, 4).generate(1));

    Run run = run(MODES, "animate", rigid);

    assertThat(summary(run, "modes")).isZero();
    assertThat(run.result().warnings()).singleElement().asString().contains("no mode");
    assertThat(run(new GlobalityMap(), "", rigid).result().headline()).contains("rigid");
    assertThatThrownBy(() -> run(MODES, "mode=5", drawing(Models.robotArm())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no mode 5");
  }

  @Test
  void networksWithoutExtentOrLinksCanBeShown() {
    NetworkBuilder builder = Network.builder(3);
    builder.addNode(false, 1, 1, 1);
    Network single = builder.build();
    builder.addLink(0, builder.addNode(false, 1, 1, 1));
    Network coincident = builder.build();

    for (Network network : new Network[] {single, coincident}) {
      for (String method : new String[] {"snd", "multiscale", "svd"}) {
        String all = " montage=1 shuffles=2 tolerance=0.1 animate=" + method.equals("snd");
        assertThat(summary(run(MODES, "method=" + method + all, drawing(network)), "modes"))
            .isEqualTo(3 * network.nodeCount());
      }
      assertThat(summary(run(new GlobalityMap(), "", drawing(network)), "mean_globality"))
          .isEqualTo(1);
    }
  }

  @Test
  void aHigherThresholdKeepsLoadOffLocalNodes() {
    Source packing = drawing(Packing.generate(2));

    Run run = run(LOADS, "", packing);

    Network network = run.result().network();
    Column globality = network.nodeData().get("globality");
    Table links = network.linkData();
    for (int link = 0; link < network.linkCount(); link++) {
      boolean loaded = links.get("loaded").number(link) == 1;
      assertThat(links.get("load_score").number(link) > 0).isEqualTo(loaded);
      for (int node : new int[] {network.source(link), network.target(link)}) {
        assertThat(loaded && globality.number(node) > 0 && globality.number(node) <= 12).isFalse();
      }
    }
    assertThat(summary(run, "loaded_links"))
        .isGreaterThan(summary(run(LOADS, "threshold=1000", packing), "loaded_links"));
  }

  @Test
  void springsLoadTheTautLineAndNotTheSlackOne() {
    NetworkBuilder builder = Network.builder(2);
    int left = builder.addNode(true, 0, 0);
    int right = builder.addNode(true, 4, 0);
    for (int middle : new int[] {builder.addNode(false, 2, 0), builder.addNode(false, 2, 3)}) {
      builder.addLink(left, middle);
      builder.addLink(middle, right);
    }

    Run run = run(LOADS, "method=springs", drawing(builder.build()));

    assertThat(run.result().network().linkData().get("loaded").toArray())
        .containsExactly(1, 1, 0, 0);
  }

  @Test
  void groupsThatTouchGetDifferentColours() {
    Network network = Lattice.of(7, 7).generate(1);

    int[] colors = GroupColoring.ofNodes(network, node -> node);

    for (int link = 0; link < network.linkCount(); link++) {
      assertThat(colors[network.source(link)]).isNotEqualTo(colors[network.target(link)]);
    }
  }
}
