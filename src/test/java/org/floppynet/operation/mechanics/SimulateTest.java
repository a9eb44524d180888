package org.floppynet.operation.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floppynet.common.InputException;
import org.floppynet.generate.Lattice;
import org.floppynet.io.TableFiles;
import org.floppynet.io.TextTable;
import org.floppynet.network.Edits;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.testing.Runs;
import org.floppynet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateTest {
  /** Nodes 1 to 3 and 7 to 9 are fixed. */
  private static final Network LATTICE = Lattice.of(3, 3).generate(1);

  @TempDir Path folder;

  private static Run simulate(Network network, String options) {
    return Runs.run(new Simulate(), options, Runs.drawing(network));
  }

  private static Run truss(String name) {
    String options =
        "load=forces linear=true forces=[" + Shared.path("networks/" + name + ".loads.csv") + "]";
    return Runs.run(
        new Simulate(), options, Source.of(Shared.path("networks/" + name + ".nodes.csv")));
  }

  private static double force(Run run, String source, String target) {
    Network network = run.result().network();
    return network
        .linkData()
        .get("force")
        .number(network.linkBetween(network.indexOf(source), network.indexOf(target)));
  }

  private String forces(String table) throws IOException {
    return "load=forces forces=["
        + Files.writeString(folder.resolve("f.csv"), table.replace('|', '\n'))
        + "]";
  }

  @ParameterizedTest
  @ValueSource(strings = {"truss10", "truss25", "truss47", "truss72"})
  void trussesHaveThePublishedForces(String name) {
    Run run = truss(name);
    TextTable expected = TableFiles.read(Shared.path("networks/" + name + ".forces.csv"), "force");
    assertThat(expected.rowCount()).isEqualTo(run.result().network().linkCount());
    for (int row = 0; row < expected.rowCount(); row++) {
      assertThat(force(run, expected.text(row, "source"), expected.text(row, "target")))
          .isCloseTo(
              expected.number(row, "force"), within(1e-8 * Runs.summary(run, "largest_force")));
    }
  }

  @Test
  void bedfordsTrussHasThePrintedForces() {
    Run run = truss("truss6_bedford");
    assertThat(force(run, "B", "C")).isCloseTo(32.7, within(0.05));
    assertThat(force(run, "B", "D")).isCloseTo(45.2, within(0.05));
    assertThat(force(run, "B", "E")).isCloseTo(-112.1, within(0.05));
    assertThat(run.result().warnings()).singleElement().asString().contains("EA = 1");
  }

  @Test
  void writesTheShapeTheModulusAndTheCurve() {
    Run run =
        simulate(
            Lattice.of(5, 5).generate(1),
            "load=shear strain=0.08 linear=true boundary=outline curve_points=4");
    ResultFiles.write(run, folder.resolve("s"), true);
    TextTable nodes = TableFiles.read(folder.resolve("s.nodes.csv"), "x_after", "y_after");
    assertThat(nodes.number(24, "x_after"))
        .isCloseTo(4 + 0.08 * nodes.number(24, "y"), within(1e-12));
    assertThat(Runs.summary(run, "shear_modulus")).isCloseTo(Math.sqrt(3) / 4, within(1e-9));
    TextTable curve = TableFiles.read(folder.resolve("s.curve.csv"), "energy");
    assertThat(curve.number(1, "energy")).isCloseTo(Runs.summary(run, "energy") / 4, within(1e-12));
    for (String picture :
        new String[] {"s.png", "s.deformed.png", "s.strains.png", "s.curve.png"}) {
      assertThat(folder.resolve(picture)).isNotEmptyFile();
    }
  }

  @Test
  void castJointsStiffenAFloppyNetwork() {
    Network rhombi =
        LATTICE.subnetwork(
            node -> true,
            l ->
                LATTICE.x(LATTICE.source(l)) == 0 && LATTICE.x(LATTICE.target(l)) == 0.5
                    || LATTICE.linkBetween(3, 6) == l);
    assertThat(simulate(rhombi, "load=shear").result().headline()).contains("gives way freely");
    assertThat(Runs.summary(simulate(rhombi, "load=shear joints=cast"), "shear_modulus"))
        .isPositive();
  }

  @Test
  void namesTheForceThatSwingsAMode() throws IOException {
    Network pendulum = LATTICE.subnetwork(node -> true, link -> link == LATTICE.linkBetween(0, 3));
    Run run = simulate(pendulum, forces("id,fx,fy|4,0.01,0|1,5,5"));
    assertThat(run.summary().get("mechanism_node").text(0)).isEqualTo("4");
    assertThat(String.join(" ", run.result().warnings()))
        .contains("on node 4 drives a mechanism", "fixed nodes load no link");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "id,fx,fy|77,1,0; \"77\" is no node",
        "id,fx,fy,fz|5,0,0,1; the network is 2D",
        "id,fx,fy|1,1,0; no force on any free node",
        "id,fx,fy|5,much,0; much",
        "id,fx|5,1; fy"
      })
  void refusesABadTable(String table, String message) throws IOException {
    String options = forces(table);
    assertThatThrownBy(() -> simulate(LATTICE, options))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("f.csv", message);
  }

  @ParameterizedTest
  @CsvSource({
    "load=forces, needs a table",
    "boundary=none, has none",
    "load=pull axis=z, no z axis",
    "strain=-1, above -1",
    "joints=cast beam_width=0, joints=pinned"
  })
  void refusesALoadThatCannotBeApplied(String options, String message) {
    assertThatThrownBy(() -> simulate(LATTICE, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesToShearOneRow() {
    assertThatThrownBy(() -> simulate(LATTICE.withFixed(node -> node < 3), "load=shear"))
        .hasMessageContaining("move alike");
  }

  @Test
  void forcesMayNameNodesAsNumPySavesThem() throws IOException {
    double plain = Runs.summary(simulate(LATTICE, forces("id,fx,fy|5,0.01,0")), "energy");
    Run run = simulate(LATTICE, forces("# id fx fy|5.000e+00 1.000e-02 0.000e+00"));
    assertThat(Runs.summary(run, "energy")).isPositive().isEqualTo(plain);
  }

  @Test
  void warnsOfAModulusOverMoreThanIsStrained() {
    assertThat(simulate(LATTICE, "load=shear").result().warnings()).isEmpty();
    Network stray = new Edits(LATTICE, 0).addNode(new double[] {20, 1});
    assertThat(simulate(stray, "load=shear").result().warnings())
        .singleElement()
        .asString()
        .contains("only 10% of the network along x");
    Network oneRaggedRow =
        Lattice.of(5, 5).withJitter(0.1).withFixed(Lattice.Fixed.BOTTOM).generate(1);
    assertThat(simulate(oneRaggedRow, "load=shear").result().warnings())
        .singleElement()
        .asString()
        .contains("of the network along y");
  }

  @Test
  void saysWhyAFlatNetworkIn3dHasNoModulus() {
    NetworkBuilder flat = Network.builder(3);
    int corner = flat.addNode(true, 0, 0, 0);
    flat.addLink(corner, flat.addNode(true, 1, 0, 0));
    flat.addLink(corner, flat.addNode(true, 0, 1, 0));
    Run run = simulate(flat.build(), "");
    assertThat(Runs.summary(run, "bulk_modulus")).isNaN();
    assertThat(run.result().warnings())
        .singleElement()
        .asString()
        .contains("same z, so there is no modulus");
  }

  @Test
  void rigidNetworkWithoutStrainIsNotCalledFloppy() {
    assertThat(simulate(LATTICE, "strain=0").result().headline()).contains("the energy is 0");
  }
}
