package org.floppynet.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.io.Fixtures.assertRefused;
import static org.floppynet.io.Fixtures.assertSameNetwork;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.floppynet.network.Network;
import org.floppynet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CsvPairTest {
  private static final String NODES = "id,x,y,fixed\nA,0.5,-2,1\nBé,1500.125,3,0\n";
  private static final String LINKS = "source,target\nA,Bé\n";

  @TempDir Path folder;

  private Network read(String nodes, String links, Charset charset) throws IOException {
    Files.write(folder.resolve("n.nodes.csv"), nodes.getBytes(charset));
    Files.write(folder.resolve("n.links.csv"), links.getBytes(charset));
    return NetworkFiles.read(folder.resolve("n.nodes.csv"));
  }

  private Network read(String nodes, String links) throws IOException {
    return read(nodes, links, UTF_8);
  }

  private static Network clean() {
    NetworkBuilder builder = Network.builder(2);
    builder.addLink(builder.addNode("A", true, 0.5, -2), builder.addNode("Bé", false, 1500.125, 3));
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "Cp1252,false"
  })
  void readsEveryEncoding(String charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    assertSameNetwork(read(mark + NODES, mark + LINKS, Charset.forName(charset)), clean());
  }

  static Stream<Arguments> asPeopleSaveThem() {
    return Stream.of(
        arguments("decimal commas", "id;x;y;fixed\nA;0,5;-2;1\nBé;1500,125;3;0\n"),
        arguments("tabs", NODES.replace(',', '\t')),
        arguments("spaces", "# " + NODES.replace(",", "   ")),
        arguments("Windows line ends", NODES.replace("\n", "\r\n")),
        arguments("case and order", "Fixed,Y,ID,X\n1,-2,A,0.5\n0,3,Bé,1500.125"),
        arguments("Turkish capitals", NODES.replace("id,x,y,fixed", "İD,X,Y,FİXED")),
        arguments("blank rows", NODES.replace("\n", "\n\n,,,\n")),
        arguments("title", "sep=,\nSample 3, \"x and y\nid of run: 4\n\n" + NODES),
        arguments("row numbers", " ,id,x,y,fixed\n1,A,0.5,-2,1\n2,Bé,1500.125,3,0\n"),
        arguments("TRUE", NODES.replace(",1\n", ",TRUE\n").replace(",0\n", ",FALSE\n")),
        arguments("yes", NODES.replace(",1\n", ",yes\n").replace(",0\n", ",\n")),
        arguments("quotes", NODES.replaceAll("[^,\n]+", " \"$0\" ")),
        arguments("separate accent", NODES.replace("é", "e\u0301")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void asPeopleSaveThem(String name, String nodes) throws IOException {
    assertSameNetwork(read(nodes, LINKS), clean());
  }

  static Stream<Arguments> namesTheCauseAndTheLine() {
    return Stream.of(
        arguments(NODES, LINKS + "\nA,C\n", "links.csv, line 4: target \"C\" is no node's id"),
        arguments(NODES + "A,1,1,0\n", LINKS, "line 4: the id \"A\" is on line 2 too"),
        arguments(NODES + "C,0.5,-2,0\n", LINKS + "C,A\n", "line 3: the link has zero length"),
        arguments(NODES, LINKS + "A,A\n", "line 3: the link joins node \"A\" to itself"),
        arguments("Title\n" + NODES + "C,NaN,1,0\n", LINKS, "nodes.csv, line 5: x is \"NaN\""),
        arguments(NODES + "C,1,1,maybe\n", LINKS, "line 4: fixed is \"maybe\""),
        arguments("id;x;y\nA;1.234;0\nBé;2;1\n", LINKS, "line 2: x is \"1.234\", which may be"),
        arguments("id,x,y\nA,0,5,2\nBé,1,1\n", LINKS, "line 2: the row has more values"),
        arguments(NODES + "C,1", LINKS, "line 4: the file ends in the middle of a row"),
        arguments(NODES + "\"C,1,1,0\n", LINKS, "line 4: a quotation mark is not closed"),
        arguments(NODES + "Total,1500.625,1,1\n", LINKS, "line 4: \"Total\" has no link"),
        arguments("id,x\nA,1\n", LINKS, "line 1: no column y"),
        arguments("id,x (mm),y (cm)\nA,0,0\nBé,1,1\n", LINKS, "Use one unit"),
        arguments(NODES, "source,target,stiffness\nA,Bé,0\n", "line 2: stiffness must be above"),
        arguments("id,x,y\n07,0,0\n007,1,1\n", "source,target\n7,07\n", "\"7\" is no node's id"),
        arguments("id,x,y,floppynet_format\nA,0,0,3\n", LINKS, "Update Floppy Networks"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource
  void namesTheCauseAndTheLine(String nodes, String links, String message) {
    assertRefused(() -> read(nodes, links)).hasMessageContaining(message);
  }

  @Test
  void rowNumbersOfImageJServeAsIds() throws IOException {
    Network network = read(" ,X (mm),Y (mm)\n1,0,0\n2,3,4\n", "source,target\n2,1\n");
    assertThat(network.length(0)).isEqualTo(5);
    assertThat(network.unit()).isEqualTo("mm");
  }

  @Test
  void wholeNumbersMatchHoweverTheyAreSpelt() throws IOException {
    Network network = read("id,x,y\n1.0e+00,0,0\n002,3,4\n", "source,target\n2.0,1\n");
    assertThat(network.source(0)).isEqualTo(1);
    assertThat(network.target(0)).isZero();
  }

  @Test
  void eitherHalfBringsTheOther() throws IOException {
    read(NODES, LINKS);
    assertSameNetwork(NetworkFiles.read(folder.resolve("n.links.csv")), clean());
    Files.delete(folder.resolve("n.links.csv"));
    assertRefused(() -> NetworkFiles.read(folder.resolve("n.nodes.csv")))
        .hasMessageContaining("n.links.csv, is missing");
  }

  @Test
  void aFileOverTheLimitIsRefusedUnread() throws IOException {
    read(NODES, LINKS);
    Path nodes = folder.resolve("n.nodes.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(nodes.toFile(), "rw")) {
      sparse.setLength(1_000_000_001);
    }
    assertRefused(() -> NetworkFiles.read(nodes)).hasMessageContaining("limit of 1 GB");
  }
}
