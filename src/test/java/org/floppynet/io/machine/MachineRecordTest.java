package org.floppynet.io.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floppynet.common.InputException;
import org.floppynet.io.machine.MachineRecord.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MachineRecordTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private MachineRecord read(String text) throws IOException {
    return MachineRecord.read(
        Files.writeString(folder.resolve("test.csv"), text.replace("~", "\r\n")), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "strain,grip_move_mm,force_n~0,0,0~0.01,0.5,12.5~0.02,1.5,1250.5~",
        "Results Table 1~,Maximum Load,Extension at Break~,(kN),(mm)~1,\"1.25\",\"1.5\"~~Time,Extension,Load~(s),(mm),(kN)~\"0.0\",\"0.0\",\"0.0\"~\"0.1\",\"0.5\",\"0.0125\"~\"0.2\",\"1.5\",\"1.2505\"~",
        "Probe;A 7~Dicke;5;mm~~Standardweg;Standardkraft~mm;N~0;0~0,5;12,5~1,5;1.250,5~",
        "Stroke [cm]\tStress [MPa]\tForce [daN]~0\t0\t0~0.05\t9\t1.25~0.15\t99\t125.05~Max\t99\t125.05~",
        "# Displacement (mm) Force (N)~0 0~5e-1 12.5~1.5   1250.5",
        "Width (mm),Travel/mm,Force/N~7,0,0~7,0.5,12.5~,,~7,1.5,\"1,250.5\"~"
      })
  void readsWhatMachinesSave(String text) throws IOException {
    MachineRecord record = read(text);
    assertThat(record.get(Quantity.MOVE)).containsExactly(new double[] {0, 0.5, 1.5}, within(1e-9));
    assertThat(record.get(Quantity.FORCE))
        .containsExactly(new double[] {0, 12.5, 1250.5}, within(1e-9));
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsPerCentAndMinutes() throws IOException {
    MachineRecord record = read("Time,Extension,Load~min,%,lbf~0,0,0~0.5,4,1~");
    assertThat(record.get(Quantity.STRAIN)).containsExactly(0, 0.04);
    assertThat(record.get(Quantity.TIME)).containsExactly(0, 30);
    assertThat(record.get(Quantity.FORCE)[1]).isCloseTo(4.448, within(1e-3));
    assertThat(record.has(Quantity.MOVE)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Displacement (mm),Force~0,0~1,2~|read in N",
        "Weg (mm),Kraft (N),Weg (mm),Kraft (N)~0,0,0,0~1,2,1,3~|first column of each kind",
        "Move (mm),Force (N)~0,0~1,~2,3~|left out: 1",
        "Move (mm),Force (N)~0,0~1,1~2,3~Move (mm),Force (N)~0,0~1,2~|several tests"
      })
  void saysWhatItAssumed(String text, String warning) throws IOException {
    read(text);
    assertThat(warnings).singleElement().asString().contains("test.csv", warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y~0,0~1,2~|no record of a test",
        "Strain (%),Stress (MPa)~0,0~1,2~|no record of a test",
        "Move (mm),Force (poundal)~0,0~1,2~|poundal",
        "Move (mm),Force (N)~0,0~1,much~2,3~|line 3",
        "Move (mm),Force (N)~0,0,0,0~0,5,1,5~|more values",
        "Move (mm);Force (N)~0;0~1;1.250~|thousands"
      })
  void refusesWhatItCannotBeSureOf(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test.csv", message);
  }
}
