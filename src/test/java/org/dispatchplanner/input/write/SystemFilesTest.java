package org.dispatchplanner.input.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispatchplanner.cli.Main;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.input.ReadOptions;
import org.dispatchplanner.input.system.Fleet;
import org.dispatchplanner.input.system.SystemReader;
import org.dispatchplanner.model.CostCurve;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Profile;
import org.dispatchplanner.model.Reserve;
import org.dispatchplanner.model.Store;
import org.dispatchplanner.model.Unit;
import org.dispatchplanner.model.UnitCost;
import org.dispatchplanner.model.Zone;
import org.dispatchplanner.solve.DrawnDays;
import org.dispatchplanner.solve.DrawnNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemFilesTest {
  @TempDir Path folder;

  static Stream<Path> systems() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("systems"))) {
      return Stream.concat(
          files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream(),
          Stream.of(
              Path.of("src/test/resources/formats/system-1.yaml"),
              Path.of("src/test/resources/cases/day-quarter-hours-outage-solar-reserve.yaml")));
    }
  }

  @ParameterizedTest
  @MethodSource("systems")
  void convertLosesNothing(Path source) throws IOException {
    LoadedSystem original = SystemReader.read(source);
    Path workbook = folder.resolve("copy.xlsx");
    Files.write(
        workbook, SystemWorkbook.bytes(original.system(), workbook, SystemWorkbook.Content.SYSTEM));
    LoadedSystem copy = SystemReader.read(workbook);
    SystemFiles.convert(Fleet.of(copy), folder.resolve("copy.yaml"));

    assertThat(SystemReader.read(folder.resolve("copy.yaml")).system())
        .isEqualTo(original.system());
    assertThat(copy.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A,B,C",
        "1,2,3",
        "3,1,2",
        "007,1e3,=A1+1",
        "T1,T2,T3",
        "P1,P2,P3",
        "Wind,Solar,Load follower",
        "Min,Max,Peak",
        "H,T,Base",
        "B1,B2,B3",
        "Río,Süd (2),发电 40 MW",
        "a,A,no",
        "Unit 1,Unit 2,Unit 3"
      })
  void namesStayAsTheyAre(String names) throws IOException {
    PowerSystem frozen =
        SystemReader.read(Path.of("src/test/resources/formats/system-1.yaml")).system();
    List<Unit> units =
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    frozen.units().get(k).toBuilder()
                        .name(names.split(",", -1)[k])
                        .availableMw(Profile.of(200, 0, 150))
                        .build())
            .toList();
    PowerSystem system = frozen.toBuilder().units(units).build();
    for (String name : List.of("copy.xlsx", "copy.yaml")) {
      Path file = folder.resolve(name);
      Files.write(
          file,
          name.endsWith("xlsx")
              ? SystemWorkbook.bytes(system, file, SystemWorkbook.Content.SYSTEM)
              : YamlSystemWriter.text(system).getBytes(StandardCharsets.UTF_8));
      assertThat(SystemReader.read(file).system()).isEqualTo(system);
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void convertKeepsStorageMarketsAndEmissions(int seed) throws IOException {
    PowerSystem system = DrawnDays.any(seed, 1 + seed % 6).system();
    Path workbook = folder.resolve("copy.xlsx");
    Files.write(workbook, SystemWorkbook.bytes(system, workbook, SystemWorkbook.Content.SYSTEM));

    assertThat(SystemReader.read(workbook).system()).isEqualTo(system);
  }

  @Test
  void convertKeepsFiguresByPeriodAndUnitsNamedLikeStores() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("own.yaml"),
            """
            demand_mw: [10, 20]
            emission_cap_t: 0
            units:
              - {name: Battery, min_mw: 0, max_mw: 50, cost: {linear: 0}, fuel_type: Storage}
              - {name: Flare, min_mw: 0, max_mw: 5, cost: {linear: 0}, fuel_type: Gas,
                 max_energy_mwh: 0, emissions: {linear: -0.2}}
            storage:
              - {name: Lake, charge_mw: [0, 5], discharge_mw: [5, 0], inflow_mw: [1, 2],
                 capacity_mwh: 1, min_mwh: 0.25, initial_mwh: 0.5, final_mwh: 0, max_reserve_mw: .inf}
              - {name: Lake 2, discharge_mw: 0, capacity_mwh: 0, initial_mwh: 0, charge_efficiency: 0.05}
            markets:
              - {name: Import link, buy_mw: [1, 2], buy_price: [-3, 4], sell_mw: [0, 1], sell_price: [0, 1]}
              - {name: Closed}
            """);
    SystemFiles.convert(Fleet.of(SystemReader.read(source)), folder.resolve("copy.xlsx"));

    assertThat(SystemReader.read(folder.resolve("copy.xlsx")).system())
        .isEqualTo(SystemReader.read(source).system());
  }

  @Test
  void neverReplacesAnInput() throws IOException {
    Path file = Files.copy(Path.of("templates/system.yaml"), folder.resolve("own.yaml"));
    assertThatThrownBy(() -> SystemFiles.convert(Fleet.of(SystemReader.read(file)), file))
        .hasMessageContaining("one of the inputs");
    assertThat(file).hasSameBinaryContentAs(Path.of("templates/system.yaml"));
  }

  @ParameterizedTest
  @CsvSource({"Cost, Battery", "A, Battery", "Reserve, Battery", "s, 1", "s, 2026-07-06"})
  void aWorkbookHoldsNamesThatLookLikeHeadersOrFigures(String name, String store)
      throws IOException {
    Unit unit = Unit.builder("G1", 0, 9, CostCurve.quadratic(0, 1, 0)).build();
    PowerSystem system =
        PowerSystem.builder(name, List.of(unit), Profile.constant(5))
            .source("A test")
            .storage(List.of(Store.builder(store, Profile.constant(2), 8, 4).bus("North").build()))
            .build();
    SystemFiles.convert(Fleet.of(LoadedSystem.of(system)), folder.resolve("copy.xlsx"));
    assertThat(SystemReader.read(folder.resolve("copy.xlsx")).system()).isEqualTo(system);
  }

  @Test
  void aWorkbookHoldsAZoneThatBeginsBelowZero() throws IOException {
    Unit unit =
        Unit.builder("G1", 0, 60, CostCurve.quadratic(0, 1, 0))
            .prohibitedZones(List.of(new Zone(-5, -4), new Zone(-3, 12), new Zone(43, 55)))
            .build();
    PowerSystem system = PowerSystem.builder("s", List.of(unit), Profile.constant(20)).build();
    SystemFiles.convert(Fleet.of(LoadedSystem.of(system)), folder.resolve("copy.xlsx"));
    assertThat(SystemReader.read(folder.resolve("copy.xlsx")).system()).isEqualTo(system);
  }

  @Test
  void writesNothingThatWouldReadBackDifferently() {
    Unit padded = Unit.builder(" G1 ", 0, 9, CostCurve.quadratic(0, 1, 0)).build();
    LoadedSystem loaded =
        LoadedSystem.of(PowerSystem.builder("s", List.of(padded), Profile.constant(5)).build());
    assertThatThrownBy(() -> SystemFiles.convert(Fleet.of(loaded), folder.resolve("copy.xlsx")))
        .hasMessageContainingAll("would not read back", "unit \" G1 \" would change");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"system.yaml", "system.xlsx", "system-full.yaml", "system-full.xlsx"})
  void templatesAreThoseShippedAndSolve(String name) throws IOException {
    SystemFiles.template(folder.resolve(name), name.contains("full"));
    LoadedSystem written = SystemReader.read(folder.resolve(name));

    assertThat(written.warnings()).isEmpty();
    assertThat(written.system()).isEqualTo(SystemReader.read(Path.of("templates", name)).system());
    PrintWriter nowhere = new PrintWriter(new StringWriter());
    assertThat(Main.run(nowhere, nowhere, "solve", folder.resolve(name).toString(), "--no-report"))
        .isZero();
  }

  @Test
  void theTemplateOfFormatOneStillOpens() {
    LoadedSystem template =
        SystemReader.read(Path.of("src/test/resources/formats/template-1.xlsx"));

    assertThat(template.warnings()).isEmpty();
    assertThat(template.system().toBuilder().reserve(Reserve.NONE).build())
        .isEqualTo(
            SystemReader.read(Path.of("src/test/resources/formats/template-1.yaml")).system());
  }

  @Test
  void formatOneStillOpens() {
    PowerSystem yaml =
        SystemReader.read(Path.of("src/test/resources/formats/system-1.yaml")).system();
    assertThat(SystemReader.read(Path.of("src/test/resources/formats/system-1.xlsx")).system())
        .isEqualTo(yaml);
    assertThat(yaml.horizon().isoStartOf(0)).isEqualTo("2026-10-25T02:00:00+01:00");
    // 3.9 * 1290 + 2 * 120
    assertThat(UnitCost.of(yaml.units().get(1)).at(120)).isCloseTo(5271, within(1e-9));
  }

  @Test
  void aNetworkSurvivesYamlAndAWorkbook() throws IOException {
    for (int seed = 1; seed < 40; seed += 3) {
      PowerSystem system = DrawnNetworks.around(seed, DrawnDays.any(seed, 1 + seed % 4)).system();
      Path workbook =
          Files.write(
              folder.resolve("copy.xlsx"),
              SystemWorkbook.bytes(
                  system, folder.resolve("copy.xlsx"), SystemWorkbook.Content.SYSTEM));
      assertThat(SystemReader.read(workbook).system()).as("seed " + seed).isEqualTo(system);
      assertThat(SystemReader.read(workbook, ReadOptions.NONE.withNetwork(false)).system())
          .isEqualTo(system.toBuilder().network(null).build());
      assertThat(
              SystemReader.read(
                      Files.writeString(folder.resolve("copy.yaml"), YamlSystemWriter.text(system)))
                  .system())
          .isEqualTo(system);
    }
  }

  @Test
  void convertKeepsZonesAndDemandByBusAndPeriod() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("own.yaml"),
            """
      units: [{name: G, min_mw: 0, max_mw: 50, cost: {linear: 3}, bus: 7}]
      network:
        base_mva: 10
        buses: [{name: 7, zone: 1, demand_mw: [10, -2]}, {name: Far end, demand_mw: 5}, {name: 1}]
        lines: [{name: 1, from: 7, to: Far end, reactance: -0.1, shift_deg: -2}]
      """);
    SystemFiles.convert(
        SystemReader.readFleet(source, ReadOptions.NONE), folder.resolve("own.xlsx"));
    assertThat(SystemReader.read(folder.resolve("own.xlsx")).system().demandMw())
        .isEqualTo(Profile.of(15, 3));
  }
}
