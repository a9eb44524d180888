package org.floppynet.bench;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import ij.ImageStack;
import ij.io.Opener;
import ij.process.ColorProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import org.floppynet.common.Progress;
import org.floppynet.generate.Lattice;
import org.floppynet.io.NetworkFiles;
import org.floppynet.io.PictureFiles;
import org.floppynet.io.SvgFiles;
import org.floppynet.network.Network;
import org.floppynet.testing.scene.Scene;
import org.floppynet.testing.scene.Style;
import org.jcodec.api.FrameGrab;
import org.jcodec.api.JCodecException;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;

/** Reading and writing large files, each against a plain way to get at the same data. */
public final class FilesBenchmark {
  private static final Path FILM = Path.of("../shared/photos/fabric_pull.mp4");
  private static final int FRAMES = 100;

  private FilesBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("floppynet");
    try {
      networks(folder);
      picture(folder.resolve("photo.tif"));
      if (Files.exists(FILM)) {
        film(FILM);
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    // ImageJ leaves a thread behind that would keep the program alive.
    System.exit(0);
  }

  private static void networks(Path folder) {
    Network network = Lattice.of(316, 316).withShare(0.7).withJitter(0.1).generate(1);
    System.out.println(network.nodeCount() + " nodes, " + network.linkCount() + " links");
    Path nodes = folder.resolve("n.nodes.csv");
    Path graph = folder.resolve("n.graphml");
    NetworkFiles.writeCsv(network, folder.resolve("n"));
    NetworkFiles.writeGraphMl(network, graph);
    double split =
        Stopwatch.seconds(1, 3, () -> cells(nodes) + cells(folder.resolve("n.links.csv")));
    report("read CSV pair", () -> NetworkFiles.read(nodes), split, "splitting its lines");
    report("read GraphML", () -> NetworkFiles.read(graph), split, "splitting the CSV's lines");
    double smallest = outlineSeconds(22, folder);
    System.out.printf(Locale.ROOT, "  %.0f x the first%n", outlineSeconds(97, folder) / smallest);
  }

  private static double outlineSeconds(int side, Path folder) {
    Network network = Lattice.of(side, side).withShare(0.7).withJitter(0.1).generate(1);
    double width = network.medianLength() / 10;
    double seconds =
        Stopwatch.seconds(
            side < 50 ? 3 : 0,
            1,
            () -> {
              SvgFiles.writeOutline(
                  network, 1, link -> width, Progress.NONE, folder.resolve("o.svg"));
              return network;
            });
    System.out.printf(Locale.ROOT, "outline of %d links: %.2f s%n", network.linkCount(), seconds);
    return seconds;
  }

  private static long cells(Path file) {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.mapToLong(line -> line.split(",", -1).length).sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void picture(Path file) throws IOException {
    BufferedImage photo =
        Scene.random(Style.PRINTED, 1).photograph().resize(4000, 3000).getBufferedImage();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionType("LZW");
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(photo, null, null), settings);
    }
    double imageJ = Stopwatch.seconds(1, 3, () -> new Opener().openImage(file.toString()));
    report("read 12 MP LZW TIFF", () -> PictureFiles.open(file), imageJ, "ImageJ's Opener");
    double library = Stopwatch.seconds(1, 3, () -> byTwelveMonkeys(file));
    report("read 12 MP LZW TIFF", () -> PictureFiles.open(file), library, "TwelveMonkeys");
  }

  private static ColorProcessor byTwelveMonkeys(Path file) {
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
      reader.setInput(in);
      return new ColorProcessor(reader.read(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void film(Path file) {
    double library = Stopwatch.seconds(1, 1, () -> byJCodec(file));
    for (int every : new int[] {1, 10}) {
      report(
          "read every " + every + " of " + FRAMES + " frames",
          () -> byUs(file, every),
          library,
          "JCodec's FrameGrab for all, in YUV");
    }
  }

  private static long byUs(Path file, int every) {
    ImageStack frames = PictureFiles.open(file).getStack();
    return IntStream.iterate(1, k -> k <= FRAMES, k -> k + every)
        .mapToLong(k -> frames.getProcessor(k).get(0))
        .sum();
  }

  private static long byJCodec(Path file) {
    try (SeekableByteChannel in = NIOUtils.readableChannel(file.toFile())) {
      FrameGrab grab = FrameGrab.createFrameGrab(in);
      long sum = 0;
      for (int k = 0; k < FRAMES; k++) {
        sum += grab.getNativeFrame().getPlaneData(0)[0];
      }
      return sum;
    } catch (IOException | JCodecException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void report(String name, Supplier<?> work, double baseline, String against) {
    double seconds = Stopwatch.seconds(1, 3, work);
    System.out.printf(
        Locale.ROOT, "%s: %.2f s, %.1f x %s%n", name, seconds, seconds / baseline, against);
  }
}
