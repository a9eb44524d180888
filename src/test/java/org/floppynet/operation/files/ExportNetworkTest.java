package org.floppynet.operation.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.floppynet.io.Fixtures.assertRefused;
import static org.floppynet.io.Fixtures.assertSameNetwork;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.io.Fixtures;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.SvgFiles;
import org.floppynet.network.Network;
import org.floppynet.operation.Options;
import org.floppynet.operation.Request;
import org.floppynet.operation.ResultFiles;
import org.floppynet.operation.Run;
import org.floppynet.operation.Source;
import org.floppynet.testing.Runs;
import org.floppynet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class ExportNetworkTest {
  /** A right triangle of 4 by 3 mm, whose first link is the side of 4. */
  private static final Path TRIANGLE = Fixtures.path("formats/version1.nodes.csv");

  private final Network triangle = NetworkFiles.read(TRIANGLE);

  @TempDir Path folder;

  private Run export(Network network, String name, String options) {
    String file = "file=[" + folder.resolve(name) + "] ";
    return Runs.run(new ExportNetwork(), file + options, Runs.drawing(network));
  }

  private Run convert(Path input, String out, String optionText) {
    ExportNetwork convert = new ExportNetwork();
    Options options = Options.parse(convert.describe().allOptions(), optionText);
    Path stem = folder.resolve(out);
    Run run = Run.of(convert, new Request(List.of(Source.of(input)), options, Progress.NONE, stem));
    ResultFiles.write(run, stem, false);
    return run;
  }

  /** The first element with this tag, in a drawing whose unit is checked to be the millimetre. */
  private Element first(String name, String tag) throws Exception {
    Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve(name).toFile())
            .getDocumentElement();
    String[] box = svg.getAttribute("viewBox").split(" ");
    assertThat(svg.getAttribute("width")).isEqualTo(box[2] + "mm");
    assertThat(svg.getAttribute("height")).isEqualTo(box[3] + "mm");
    return (Element) svg.getElementsByTagName(tag).item(0);
  }

  @ParameterizedTest
  @CsvSource({
    "a.graphml,auto,a.graphml",
    "a.csv,auto,a.nodes.csv",
    "a.nodes.csv,csv,a.nodes.csv",
    "run 1.5,auto,run 1.5.nodes.csv",
    "a.svg,graphml,a.graphml"
  })
  void theNameOrTheFormatSaysWhatIsSaved(String typed, String format, String written) {
    export(triangle, typed, "format=" + format);
    assertSameNetwork(NetworkFiles.read(folder.resolve(written)), triangle);
  }

  @ParameterizedTest
  @CsvSource({"mm,auto,4,0", "cm,auto,40,0", "inch,auto,101.6,0", "mm,90,90,0", "<px>,auto,150,1"})
  void aFigureIsTrueToScale(String unit, String size, double millimetres, int warnings)
      throws Exception {
    Run run = export(triangle.withUnit(unit), "a.svg", "size=" + size);
    Element line = first("a.svg", "line");
    assertThat(
            Double.parseDouble(line.getAttribute("x2"))
                - Double.parseDouble(line.getAttribute("x1")))
        .isCloseTo(millimetres, within(1e-3));
    assertThat(first("a.svg", "text").getTextContent()).isEqualTo("1 " + unit);
    assertThat(run.result().warnings()).hasSize(warnings);
  }

  @Test
  void aFigureTakesItsColoursFromAColumn() throws Exception {
    export(triangle, "a.svg", "color=stiffness");
    // The stiffest link has the bright end of viridis.
    assertThat(first("a.svg", "line").getAttribute("stroke")).isEqualTo("#FDE725");
    // Each link has a grey edge, or a pale one would not be seen.
    assertThat(first("a.svg", "path").getAttribute("d").chars().filter(c -> c == 'M'))
        .hasSize(triangle.linkCount());
    assertRefused(() -> export(triangle, "a.svg", "color=strain"))
        .hasMessageContaining("stiffness");
  }

  @ParameterizedTest
  @CsvSource({"strut=2,42", "strut=auto,44"})
  void anOutlineIsOneStrutWiderThanTheNetwork(String strut, double millimetres) throws Exception {
    export(triangle.withUnit("cm"), "a.svg", "format=outline " + strut);
    String path = first("a.svg", "path").getAttribute("d");
    DoubleSummaryStatistics x =
        Pattern.compile("[ML](\\S+)")
            .matcher(path)
            .results()
            .mapToDouble(match -> Double.parseDouble(match.group(1)))
            .summaryStatistics();
    assertThat(x.getMax() - x.getMin()).isCloseTo(millimetres, within(0.02));
    assertThat(path.trim().split("Z")).hasSize(2);
  }

  @Test
  void anOutlineOverTheLimitIsRefused() {
    Network large = Lattice.of(90, 90).withShare(1).generate(1);
    assertRefused(() -> SvgFiles.writeOutline(large, 1, link -> 1, Progress.NONE, folder))
        .hasMessageContaining("limited to 20000 links");
  }

  @Test
  void convertTakesAStemOrAFile() {
    convert(TRIANGLE, "stem", "format=graphml");
    assertSameNetwork(NetworkFiles.read(folder.resolve("stem.graphml")), triangle);
    assertSameNetwork(NetworkFiles.read(folder.resolve("stem.nodes.csv")), triangle);
    convert(folder.resolve("stem.nodes.csv"), "stem.svg", "");
    assertThat(folder.toFile().list((parent, name) -> name.startsWith("stem.svg")))
        .containsExactly("stem.svg");
  }

  @Test
  void anInputIsNeverOverwritten() {
    convert(TRIANGLE, "a", "format=graphml");
    assertRefused(() -> convert(folder.resolve("a.links.csv"), "a.csv", "boundary=none"))
        .hasMessageContaining("overwrite the input");
    assertRefused(() -> convert(folder.resolve("a.graphml"), "a", "format=graphml"))
        .hasMessageContaining("overwrite the input");
    assertSameNetwork(NetworkFiles.read(folder.resolve("a.nodes.csv")), triangle);
  }

  @Test
  void aProteinTakesACutoffAndHasNoOutline() {
    Path protein = Shared.path("networks/pdb1ubi.pdb");
    assertThat(convert(protein, "p", "cutoff=15").result().network().linkCount()).isEqualTo(1428);
    assertRefused(() -> convert(protein, "p.outline.svg", "")).hasMessageContaining("3D");
  }
}
