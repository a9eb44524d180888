package org.floppynet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.floppynet.io.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.io.Opener;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.floppynet.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The README of the stored files says what each picture shows. */
class PictureFilesTest {
  private static final int SIGNATURE_BYTES = 18;

  @TempDir Path folder;

  private static Path stored(String name) {
    return Fixtures.path("pictures/" + name);
  }

  static Stream<String> readable() {
    return Fixtures.names("pictures");
  }

  static Stream<String> gradients() {
    return readable().filter(name -> !name.startsWith("bilevel"));
  }

  private static double level(ImagePlus picture, int x, int y, int channel) {
    ImageProcessor plane =
        picture.getStack().getProcessor(picture.getNChannels() == 3 ? channel + 1 : 1);
    return switch (plane.getBitDepth()) {
      case 24 -> plane.get(x, y) >> (16 - 8 * channel) & 255;
      case 16 -> plane.get(x, y) / 257.0;
      case 32 -> 255 * plane.getf(x, y);
      default -> plane.get(x, y);
    };
  }

  @ParameterizedTest
  @MethodSource("gradients")
  void showsThePixelsThatWereSaved(String name) {
    ImagePlus picture = PictureFiles.open(stored(name));
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (int y = 0; y < 40; y++) {
      for (int x = 0; x < 48; x++) {
        double[] rgb = {5 * x, 6 * y, 250 - 2 * x - 3 * y};
        double luma = 0.2126 * rgb[0] + 0.7152 * rgb[1] + 0.0722 * rgb[2];
        for (int channel = 0; channel < 3; channel++) {
          double saved = name.startsWith("grey") ? luma : rgb[channel];
          double expected = name.contains("transparent") && x < 8 ? 255 : saved;
          errors.accept(Math.abs(level(picture, x, y, channel) - expected));
        }
      }
    }
    // A palette is dithered, and Lab coarse in the dark, so they are right only on average.
    assertThat(name.matches("palette.*|lab.*") ? errors.getAverage() : errors.getMax())
        .isLessThan(name.matches("palette.*|.*jp.*|lossy.*") ? 12 : 1.5);
    assertThat(picture.getBitDepth() == 16).isEqualTo(name.contains("16"));
    assertThat(PictureFiles.pixelCount(stored(name))).isEqualTo(48 * 40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bilevel-lzw.tif", "bilevel-fax.tif"})
  void oneBitLooksAsInAPng(String name) {
    assertThat(PictureFiles.open(stored(name)).getProcessor().convertToRGB().getPixels())
        .isEqualTo(
            PictureFiles.open(stored("bilevel.png")).getProcessor().convertToRGB().getPixels());
  }

  @ParameterizedTest
  @MethodSource("readable")
  void aTruncatedFileIsRefused(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(stored(name));
    for (int tenths = 1; tenths < 8; tenths += 2) {
      Path cut =
          Files.write(
              folder.resolve(name),
              Arrays.copyOf(bytes, Math.max(SIGNATURE_BYTES, bytes.length * tenths / 10)));
      assertRefused(() -> PictureFiles.open(cut))
          .hasMessageContaining(name + ": the picture is cut");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"LZW", "Deflate", "PackBits"})
  void longCompressedStripsComeBackExactly(String compression) throws IOException {
    BufferedImage noise = new BufferedImage(2001, 19, BufferedImage.TYPE_3BYTE_BGR);
    Random random = new Random(1);
    for (int i = 0; i < 2001 * 19; i++) {
      noise.setRGB(i % 2001, i / 2001, i % 500 < 200 ? 0 : random.nextInt() & 0x0F3F07);
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionType(compression);
    Path file = folder.resolve("noise.tif");
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(noise, null, null), settings);
    }
    assertThat(PictureFiles.open(file).getProcessor().getPixels())
        .isEqualTo(new ColorProcessor(noise).getPixels());
  }

  @Test
  void laterPagesAreSlices() {
    ImageStack stack = PictureFiles.open(stored("grey-two-pages.tif")).getStack();
    assertThat(stack.size()).isEqualTo(2);
    assertThat(stack.getProcessor(1).get(9, 9) + stack.getProcessor(2).get(9, 9))
        .isBetween(254, 255);
  }

  @Test
  void aPreviewIsNotTakenForThePicture() throws IOException {
    Path file = folder.resolve("raw.tif");
    PictureFiles.writeTiff(new ImagePlus("", new ShortProcessor(8, 8)), file);
    byte[] bytes = Files.readAllBytes(file);
    // ImageJ's first tag is the subfile type, and this is the lowest byte of its value.
    bytes[bytes[0] == 'I' ? 18 : 21] = 1;
    Files.write(file, bytes);
    assertRefused(() -> PictureFiles.open(file)).hasMessageContaining("preview");
  }

  @Test
  void theContentCountsAndNotTheName() throws IOException {
    String name = "Prüfung [1] é.png";
    assumeTrue(Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode(name));
    Path file = Files.copy(stored("progressive.jpg"), folder.resolve(name));
    assertThat(PictureFiles.open(file).getTitle()).isEqualTo(name);
    assertThat(PictureFiles.open(file).getWidth()).isEqualTo(48);
  }

  @Test
  void anImageJStackKeepsItsScaleAndOverlayAndIsRefusedWhenCut() throws IOException {
    ImageStack planes = new ImageStack(30, 20);
    for (int slice = 1; slice <= 3; slice++) {
      ShortProcessor plane = new ShortProcessor(30, 20);
      plane.set(1000 * slice);
      planes.addSlice(plane);
    }
    ImagePlus picture = new ImagePlus("", planes);
    picture.getCalibration().pixelWidth = 0.25;
    picture.getCalibration().setUnit("mm");
    picture.setOverlay(new Overlay(new Line(1, 2, 3, 4)));
    picture.setProp("key", "value");
    Path file = folder.resolve("stack [a].tif");
    PictureFiles.writeTiff(picture, file);
    for (ImagePlus back :
        new ImagePlus[] {PictureFiles.open(file), new Opener().openImage(file.toString())}) {
      assertThat(back.getStack().getProcessor(3).get(0)).isEqualTo(3000);
      assertThat(back.getCalibration().pixelWidth).isEqualTo(0.25);
      assertThat(back.getOverlay().size()).isEqualTo(1);
      assertThat(back.getProp("key")).isEqualTo("value");
    }
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 1000));
    assertRefused(() -> PictureFiles.open(file)).hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "photos/structuralgt_fibres_sem.tif",
        "photos/structuralgt_nanowires_small.tif",
        "photos/cartilage_grid_ref.tif",
        "scenes/fluorescence.before.tif"
      })
  void agreesWithImageJWhereThatCanOpenTheFile(String name) {
    ImagePlus ours = PictureFiles.open(Shared.path(name));
    ImagePlus theirs = new Opener().openImage(Shared.path(name).toString());
    assertThat(ours.getProcessor().getPixels()).isEqualTo(theirs.getProcessor().getPixels());
    assertThat(ours.getCalibration().pixelWidth).isEqualTo(theirs.getCalibration().pixelWidth);
    assertThat(ours.getCalibration().getUnit()).isEqualTo(theirs.getCalibration().getUnit());
  }

  @Test
  void saysWhyAFileCannotBeOpened() throws IOException {
    byte[] png = Files.readAllBytes(stored("palette.png"));
    ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000);
    Path huge = Files.write(folder.resolve("huge.png"), png);
    assertRefused(() -> PictureFiles.open(huge)).hasMessageContaining("limit of 500 million");

    assertRefused(() -> PictureFiles.open(Fixtures.path("README.md")))
        .hasMessageContaining("not a TIFF");
    assertRefused(() -> PictureFiles.open(stored("no.png"))).hasMessageContaining("no such file");
  }
}
