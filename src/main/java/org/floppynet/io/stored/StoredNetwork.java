package org.floppynet.io.stored;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.AbstractMap;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.floppynet.common.InputException;
import org.floppynet.common.Internal;
import org.floppynet.network.Network;
import org.floppynet.network.Placement;

/** A network as an image carries it, with its place on the picture and a proof of that picture. */
public final class StoredNetwork {
  /** The image property that holds it. */
  @Internal public static final String PROPERTY = "floppynet.network";

  private static final int VERSION = 2;

  /** A macro's loop and the edit tool ask for the same network thousands of times. */
  private static volatile SoftReference<Map.Entry<String, StoredNetwork>> lastParsed =
      new SoftReference<>(null);

  private final Network network;
  private final Placement placement;
  private final boolean photographed;
  private final int slice;
  private final PictureFingerprint fingerprint;
  private final boolean corrected;

  /** Each version adds its parts after those of the one before. */
  private StoredNetwork(DataInputStream in, int version) throws IOException {
    Network bare = NetworkCodec.read(in);
    placement = Placement.of(NetworkCodec.readNumbers(8, in));
    photographed = in.readBoolean();
    slice = in.readInt();
    fingerprint = PictureFingerprint.read(in);
    if (version == 1) {
      network = bare;
      corrected = false;
    } else {
      Network shaped =
          NetworkCodec.readShape(bare, in)
              .withNodeData(NetworkCodec.readTyping(bare.nodeData(), in))
              .withLinkData(NetworkCodec.readTyping(bare.linkData(), in));
      corrected = in.readBoolean();
      network = NetworkCodec.readBodies(shaped, in);
    }
  }

  /**
   * Stores a network with an image, in place of an earlier one.
   *
   * @param photographed whether the picture is the network's source, or only a drawing of it
   */
  public static void store(
      ImagePlus picture, int slice, Network network, Placement placement, boolean photographed) {
    store(picture, slice, network, placement, photographed, false);
  }

  /** The same, noting whether the user has corrected the network. */
  @Internal
  public static void store(
      ImagePlus picture,
      int slice,
      Network network,
      Placement placement,
      boolean photographed,
      boolean corrected) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      NetworkCodec.write(network, out);
      NetworkCodec.writeNumbers(placement.toArray(), out);
      out.writeBoolean(photographed);
      out.writeInt(slice);
      PictureFingerprint.of(picture.getStack().getProcessor(slice)).write(out);
      NetworkCodec.writeShape(network, out);
      NetworkCodec.writeTyping(network.nodeData(), out);
      NetworkCodec.writeTyping(network.linkData(), out);
      out.writeBoolean(corrected);
      NetworkCodec.writeBodies(network, out);
      out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    picture.setProp(
        PROPERTY, VERSION + ":" + Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }

  /** Whether an image carries a network, be it stale or damaged. */
  public static boolean isIn(ImagePlus picture) {
    return picture.getProp(PROPERTY) != null;
  }

  /** Whether an image carries a sound network that still fits it. */
  @Internal
  public static boolean fits(ImagePlus picture) {
    try {
      return in(picture).flatMap(stored -> stored.sliceIn(picture)).isPresent();
    } catch (InputException damaged) {
      return false;
    }
  }

  /** Whether two planes show the same thing in the same place. */
  @Internal
  public static boolean showSame(ImageProcessor one, ImageProcessor other) {
    return PictureFingerprint.of(one).matches(other);
  }

  /** The network that an image carries, if any. */
  public static Optional<StoredNetwork> in(ImagePlus picture) {
    String text = picture.getProp(PROPERTY);
    if (text == null) {
      return Optional.empty();
    }
    Map.Entry<String, StoredNetwork> known = lastParsed.get();
    if (known == null || !known.getKey().equals(text)) {
      known = new AbstractMap.SimpleImmutableEntry<>(text, parse(text));
      lastParsed = new SoftReference<>(known);
    }
    return Optional.of(known.getValue());
  }

  private static StoredNetwork parse(String text) {
    String head = text.substring(0, Math.max(0, text.indexOf(':')));
    int version = head.matches("\\d{1,9}") ? Integer.parseInt(head) : 0;
    if (version > VERSION) {
      throw new InputException(
          "The stored network has format version "
              + version
              + ", which this release cannot read. Update Floppy Networks.");
    }
    try {
      byte[] bytes = Base64.getDecoder().decode(text.substring(text.indexOf(':') + 1));
      int end = bytes.length - Integer.BYTES;
      if (version == 0 || end < 0 || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
        throw new IOException("Wrong checksum");
      }
      return new StoredNetwork(
          new DataInputStream(new ByteArrayInputStream(bytes, 0, end)), version);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "The stored network is damaged. Run Extract Network, or import the network again.", e);
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  /** The slice that still shows what the network was stored on; empty if the picture has moved. */
  public Optional<Integer> sliceIn(ImagePlus picture) {
    // A slice that was duplicated out of its stack has a new number.
    for (int candidate : new int[] {slice, picture.getCurrentSlice()}) {
      if (candidate >= 1
          && candidate <= picture.getStackSize()
          && fingerprint.matches(picture.getStack().getProcessor(candidate))) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** The network as it was stored, with the results of its last command. */
  public Network network() {
    return network;
  }

  /** Where it lay on the picture then. */
  public Placement placement() {
    return placement;
  }

  /** Whether the picture shows the real thing, and is no drawing. */
  public boolean isPhotographed() {
    return photographed;
  }

  /** Whether it holds corrections by the user, which extracting again would lose. */
  public boolean isCorrected() {
    return corrected;
  }
}
