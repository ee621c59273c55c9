package org.dispatchplanner.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dispatchplanner.input.Amount;
import org.dispatchplanner.input.InputException;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.input.ReadOptions;
import org.dispatchplanner.input.Tables;
import org.dispatchplanner.input.system.SystemReader;
import org.dispatchplanner.model.Bus;
import org.dispatchplanner.model.Line;
import org.dispatchplanner.model.Network;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.solve.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkInputTest {
  private static final ReadOptions NETWORK = ReadOptions.NONE.withNetwork(true);
  private static final String UNITS =
      "@Units~Unit;Bus;Pmax;Cost ($/MWh)~Cheap;1;200;10~Dear;2;200;30~";
  private static final String BUSES = "@Buses~Bus;Load (MW);kV~1;0;200~2;150;200~";

  private static final String MATPOWER =
      """
      mpc.baseMVA = 50;
      mpc.bus = [1 3 0 0 0 0 1; 2 1 140 0 10 0 2; 3 4 99 0 0 0 2];
      mpc.gen = [1 0 0 0 0 1 100 1 200 0; 2 0 0 0 0 1 100 1 200 0];
      mpc.gencost = [2 0 0 2 10 0; 2 0 0 2 30 0];
      mpc.branch = [
        1 2 0 0.1 0 60 0 0 2 3 1;
        1 2 0 0.1 0 10 0 0 0 0 0;
        2 1 0 0.2 0 0 0 0 0 0 1;
        2 3 0 0.2 0 0 0 0 0 0 1];
      """;

  @TempDir Path folder;

  private LoadedSystem read(String tables, ReadOptions options) throws IOException {
    return SystemReader.read(Tables.write(folder, tables), options);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static double cost(LoadedSystem loaded) {
    return Cases.solve(loaded.system()).totalCost();
  }

  @Test
  void twoZonesNeedOnlyAColumnOfZonesAndOneRow() throws IOException {
    String book =
        "@Units~Unit;Zone;Pmax;Cost ($/MWh)~Cheap;North;200;10~Dear;South;200;30~@Lines~From;To;Limit (MW)~North;South;60~@Demand~Hour;North;South~1;20;100~2;30;40";
    assertThat(cost(read(book, NETWORK))).isCloseTo(800 + 1200 + 700, within(1e-6));
  }

  @Test
  void aRowOfUnitsMayStandUnderTheHeader() throws IOException {
    PowerSystem plain =
        read(UNITS + BUSES + "@Lines~From;To;X (ohm);Limit (kW)~1;2;40;60000", NETWORK).system();
    PowerSystem under =
        read(
                UNITS
                    + "@Buses~Bus;Load;Voltage~;GW;kV~1;0;200~2;0.15;200~@Lines~From;To;X;Limit~-;-;ohm;[kW]~1;2;40;60000",
                NETWORK)
            .system();
    assertThat(under).isEqualTo(plain);
  }

  @Test
  void withoutTheFlagATableStaysOneBusAndTheWarningNamesIt() throws IOException {
    LoadedSystem loaded =
        read(
            UNITS + "@Lines~From bus;To bus;X;Rating~1;2;0.1;60",
            ReadOptions.NONE.withDemand(Amount.of(150)));
    assertThat(cost(loaded)).isCloseTo(1500, within(1e-6));
    assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("--network"));
    assertThat(loaded.system().units().get(0).bus()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Line;From Bus;To Bus;R;X;B;Cont Rating;LTE Rating;Tr Ratio~A1;1;2;0.01;0.05;0.4;60;90;2 | 0.1 | 60",
        "fbus;tbus;x;rateA;rateB;status~1;2;0.1;0;5;1~1;2;9;9;9;0 | 0.1 | Infinity",
        "From;To;Reactance (%);Capacity (kW)~1;2;10;60000 | 0.1 | 60",
        "From;To;X (ohm);Limit (MVA)~1;2;40;60 | 0.1 | 60",
        "from_node;to_node;X (ohm/km);Length (km);Fmax (pu)~1;2;0.4;100;0.6 | 0.1 | 60",
        "from_node;to_node;Susceptance;Max flow;Min flow~1;2;10;60;-60 | 0.1 | 60",
        "name;bus0;bus1;x;s_nom;s_max_pu;capital_cost~A;1;2;40;60;1;900 | 0.1 | 60"
      })
  void linesAreReadAsEngineersHeadThem(String lines, double reactance, double limitMw)
      throws IOException {
    Line line = read(UNITS + BUSES + "@Lines~" + lines, NETWORK).system().network().lines().get(0);
    assertThat(line.reactance()).isCloseTo(reactance, within(1e-12));
    assertThat(line.limitMw()).isEqualTo(Profile.constant(limitMw));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "From;To;X;Limit~1;9;0.1;60 | cell B2: line L1: to is 9, and the network has no such bus",
        "From;To;X;Limit~1;2;0;60 | cell C2: line L1: reactance is 0",
        "From;To;X;Limit~1;2;0.1;-5 | limit_mw is -5",
        "From;To;X;Rating (kA)~1;2;0.1;2 | give these figures in MW",
        "From;To;B;Limit~1;2;10;60 | seems to matter to a line",
        "From;To;X;Limit;Circuits~1;2;0.1;60;2 | seems to matter to a line",
        "From;To;X;Max flow;Min flow~1;2;0.1;60;-40 | one limit for both ways",
        "From;To;X;Limit~1;2;0.1;by period | no table by period gives it",
        "name;bus0;bus1;p_nom~A;1;2;60 | one way"
      })
  void aDoubtfulLineIsRefusedWithItsPlace(String lines, String message) {
    assertThatThrownBy(() -> read(UNITS + BUSES + "@Lines~" + lines, NETWORK))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aUnitAtAnUnknownBusIsNamed() {
    assertThatThrownBy(
            () ->
                read(
                    UNITS.replace("Dear;2", "Dear;5") + BUSES + "@Lines~From;To;X~1;2;0.1",
                    NETWORK))
        .hasMessageContaining("cell B3: unit Dear: bus is 5, and the network has no such bus");
  }

  @Test
  void aTableOfLoadsAndAStoreFindTheirBuses() throws IOException {
    PowerSystem system =
        read(
                UNITS
                    + "@Lines~From;To;X~1;2;0.1~@Loads~Load;Bus;Demand (MW)~Mill;2;40~Town;2;60~Farm;1;5~@Storage~Name;Bus;Power (MW);Capacity (MWh);Initial (MWh)~B;2;10;40;20",
                NETWORK)
            .system();
    assertThat(system.busDemandsMw(0)).containsExactly(5, 100);
    assertThat(system.storage().get(0).bus()).isEqualTo("2");
  }

  @Test
  void separateFilesAreFoundBesideTheUnitsAndAZonesDemandIsShared() throws IOException {
    write(
        "bus.csv",
        "Bus ID,Bus Name,MW Load,MVAR Load,Area,Zone\n101,Abel,30,9,1,11\n102,Adams,10,9,1,12\n201,Bach,50,9,2,21\n");
    write(
        "branch.csv",
        "UID,From Bus,To Bus,X,Cont Rating\nA1,101,102,0.1,500\nAB,102,201,0.1,500\n");
    Path load =
        write("load.csv", "Year,Month,Day,Period,1,2\n2020,1,1,1,80,20\n2020,1,1,2,40,60\n");
    PowerSystem system =
        SystemReader.read(
                write(
                    "gen.csv",
                    "GEN UID,Bus ID,PMax MW,Cost ($/MWh)\nG,101,200,10\nH,Bach,200,20\n"),
                NETWORK.withDemand(new Amount.InFile(load)))
            .system();
    assertThat(system.busDemandsMw(0)).containsExactly(60, 20, 20);
    assertThat(system.busDemandsMw(1)).containsExactly(30, 10, 60);
    assertThat(system.units()).extracting(Unit::bus).containsExactly("101", "201");
  }

  @Test
  void aMatpowerCaseFollowsItsDcModel() throws IOException {
    Path file = write("case.m", MATPOWER);
    assertThat(SystemReader.read(file, NETWORK).system().network())
        .isEqualTo(
            new Network(
                50,
                List.of(new Bus("1", Profile.ZERO, "1"), new Bus("2", Profile.constant(150), "2")),
                List.of(
                    new Line("L1", "1", "2", 0.2, Profile.constant(60), 3),
                    new Line("L3", "2", "1", 0.2, Profile.UNLIMITED, 0))));
    assertThat(SystemReader.read(file).system().network()).isNull();
    assertThat(SystemReader.read(file).warnings())
        .anyMatch(warning -> warning.contains("--network"));
    assertThatThrownBy(
            () ->
                SystemReader.read(
                    write("case.m", MATPOWER + "mpc.branch = mpc.branch * 2;"), NETWORK))
        .hasMessageContaining("computes or changes");
  }

  /**
   * At a price of 10, the second generator takes in 50 MW; or, with a curve, the 20 MW at which its
   * slope is 10.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "50 -50 | 2 0 0 2 30 0 | 500",
        "0 -50 | 2 0 0 2 30 0 | 500",
        "50 -50 | 2 0 0 3 0.5 30 7 | 1307",
        "-10 -50 | 2 0 0 2 5 0 | 1550",
        "0 -50 | 1 0 0 3 -50 -750 -20 -600 0 0 | 1100"
      })
  void aGeneratorMayTakePowerIn(String limits, String cost, double total) throws IOException {
    Path file =
        write(
            "case.m",
            MATPOWER
                .replace("100 1 200 0]", "100 1 " + limits + "]")
                .replace("2 0 0 2 30 0", cost)
                .replace("0.1 0 60", "0.1 0 0"));
    assertThat(cost(SystemReader.read(file))).isCloseTo(total, within(1e-6));
    assertThat(cost(SystemReader.read(file, NETWORK))).isCloseTo(total, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bus: A | bus: Z | line 1: unit G: bus is Z, and the network has no such bus",
        ", bus: A | '' | unit G: bus is missing",
        "reactance: 0.1 | reactance: 0 | line 4: line L: reactance is 0",
        "to: B | to: A | to the same bus",
        "name: B, | name: A, | the name A is used twice",
        "limit_mw: 5 | limit_mw: [5, 6] | line L: limit_mw has 2 value(s)",
        "'network:' | 'losses: {b: [[0]]}~network:' | both a network and a loss matrix"
      })
  void anImpossibleNetworkIsRefusedInYaml(String sound, String faulty, String message) {
    String yaml =
        """
        units: [{name: G, min_mw: 0, max_mw: 9, cost: {linear: 1}, bus: A}]
        network:
          buses: [{name: A}, {name: B, demand_mw: 4}]
          lines: [{name: L, from: A, to: B, reactance: 0.1, limit_mw: 5}]
        """;
    assertThatThrownBy(
            () ->
                SystemReader.read(
                    write("net.yaml", yaml.replace(sound, faulty.replace('~', '\n')))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void blankRowsTotalsAndDecimalNamesAreNoBusesAndAMissingReactanceIsSaid() throws IOException {
    write("bus.csv", "Bus,Load (MW)\n1.0,10\n\n2.0,20\nTotal,30\n");
    write("lines.csv", "From,To,X,Limit\n1,2,0.1,50\n\n1,2,NaN,50\n");
    LoadedSystem loaded =
        SystemReader.read(write("gen.csv", "Unit,Bus,Pmax,Cost ($/MWh)\nG,1,200,10\n"), NETWORK);
    assertThat(loaded.system().busDemandsMw(0)).containsExactly(10, 20);
    assertThat(loaded.system().network().lines()).hasSize(2);
    assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("L2 has no reactance"));
  }
}
