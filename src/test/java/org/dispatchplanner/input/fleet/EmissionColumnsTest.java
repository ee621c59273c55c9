package org.dispatchplanner.input.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dispatchplanner.input.LoadedSystem;
import org.dispatchplanner.input.ReadOptions;
import org.dispatchplanner.input.Tables;
import org.dispatchplanner.input.system.SystemReader;
import org.dispatchplanner.model.EmissionPolicy;
import org.dispatchplanner.model.PowerSystem;
import org.dispatchplanner.model.Quadratic;
import org.dispatchplanner.report.SystemReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmissionColumnsTest {
  private static final ReadOptions PRICED = ReadOptions.NONE.withEmissionPrice(50.0);

  @TempDir Path folder;

  private LoadedSystem read(String text, ReadOptions options) throws IOException {
    return SystemReader.readFleet(Tables.write(folder, text), options).loaded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Unit,Pmax,Linear,CO2 (t/MWh)~G,100,30,0.4 | 0 | 0.4 | 0
          @Gas~Unit;Pmax;Linear;CO2 (t/MWh)~G;100;30;0.4~@Coal~Unit;Pmax;Linear;CO2 (t/MWh)~H;100;30;0.9 | 0 | 0.4 | 0
          Unit,Pmax,Linear,NOx (kg/MWh),CO₂ intensity (kgCO2e/MWh)~G,100,30,2,400 | 0 | 0.4 | 0
          Unit,Pmax,Linear,Emission factor gCO2/kWh~G,100,30,400 | 0 | 0.4 | 0
          Unit,Pmax,Linear,co2_lb_per_mwh~G,100,30,1000 | 0 | 0.45359237 | 0
          Unit,Pmax,Heat rate (Btu/kWh),Fuel price ($/MMBtu),No-load cost ($/h),CO2 (lb/MMBtu)~G,100,10000,3,90,100 | 0 | 0.45359237 | 0
          Unit,Pmax,Constant (GJ/h),Linear (GJ/MWh),Quadratic (GJ/MW2h),Fuel price ($/GJ),CO2 (kg/GJ)~G,100,100,8,0.01,3,50 | 5 | 0.4 | 0.0005
          @Units~Unit;Fuel;Pmax;Efficiency~G;Gas;100;0.5~@Fuels~Fuel;Fuel price ($/MWh);CO2 (t/MWh_th)~Gas;30;0.2 | 0 | 0.4 | 0
          @Units~Unit;Pmax;Linear~G;100;30~@Emissions~Unit;CO2 (kg/MWh)~G;400 | 0 | 0.4 | 0
          Unit,Pmax,a,b,c,α (kg/h),β (kg/MWh),γ (kg/MW²h)~G,100,200,10,0.01,14,-0.3,0.004 | 0.014 | -0.0003 | 0.000004
          @Units~Unit;Pmax;Linear~G;100;30~@Emissions~NOx coefficients (kg/h)~Unit;alpha;beta;gamma~G;0.004;0.3;14 | 0.014 | 0.0003 | 0.000004
          """)
  void readsEmissions(String text, double constant, double linear, double quadratic)
      throws IOException {
    Quadratic read = read(text, PRICED).system().units().get(0).emissionsTPerH();

    assertThat(new double[] {read.constant(), read.linear(), read.quadratic()})
        .containsExactly(new double[] {constant, linear, quadratic}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Unit,Pmax,Linear,CO2~G,100,30,0.4 | its unit is missing
          Unit,Pmax,Linear,Fuel carbon content (kg/MWh)~G,100,30,200 | per MWh of fuel or of output
          Unit,Pmax,Linear,CO2 (t/yr)~G,100,30,4000 | its unit is missing
          Unit,Pmax,Linear,CO2 (t/MWh)~G,100,30,400 | cell D2: unit G: CO2 (t/MWh) is "400"
          Unit,Pmax,Linear,CO2 (t/MWh)~G,100,30,-1 | give 0 or more
          Unit,Fuel,Pmax,Linear,CO2 (t/MWh)~G,Gas,100,30,0.4~H,Coal,100,30, | unit H seems to burn fuel
          Unit,Pmax,Linear ($/MWh),CO2 (kg/GJ)~G,100,30,50 | that is per heat
          Unit,Pmax,Linear,NOx (kg/MWh),SO2 (kg/MWh)~G,100,30,1,2 | several pollutants
          Unit,Pmax,Linear,CO2 (t/MWh),CO2 capture (%)~G,100,30,0.4,90 | CO2 capture
          Unit,Pmax,a,b,c,alpha,beta,gamma~G,100,200,10,0.01,14,0.3,0.004 | emissions constant (t/h)
          Unit,Pmax,a,b,c,α (t/h),β (t/h),γ (t/h)~G,100,200,10,0.01,0.04,-0.05,0.06 | which term
          Unit,Pmax,Linear,α (t/h),β (t/MWh),γ (t/MW²h),zeta,lambda~G,100,10,14,0.3,0.004,0.5,0.02 | exponential
          @Units~Unit;Fuel;Pmax;Efficiency~G;Gas;100;0.5~@Fuels~Fuel;Fuel price ($/MWh);CO2 (t/MWh)~Gas;30;0.2 | per MWh of fuel or of output
          """)
  void aDoubtStopsOnlyARunWithAPriceOrACap(String text, String message) throws IOException {
    assertThat(read(text, ReadOptions.NONE).system().hasEmissions()).isFalse();
    assertThatThrownBy(() -> read(text, PRICED)).hasMessageContaining(message);
    assertThatThrownBy(() -> read(text, ReadOptions.NONE.withEmissionCapT(9.0)))
        .hasMessageContaining(message);
  }

  @Test
  void aMappingChoosesAnotherPollutantAndGivesUnits() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("map.yaml"),
            "columns: {NOx (kg/MWh): emissions, q: emissions quadratic (t/MW2h)}");
    String text = "Unit,Pmax,Linear,CO2 (t/MWh),NOx (kg/MWh),q~G,100,30,0.4,2,0.001";

    assertThat(read(text, PRICED.withColumnMap(map)).system().units().get(0).emissionsTPerH())
        .isEqualTo(new Quadratic(0, 0.002, 0.001));
  }

  @Test
  void fitsAPiecewiseHeatCurveAndSaysHowWell() throws IOException {
    String text =
        "Unit,Pmin,Pmax,MW 1,Heat input 1 (GJ/h),MW 2,Heat input 2 (GJ/h),MW 3,Heat input 3 (GJ/h),Fuel price ($/GJ),CO2 (kg/GJ)"
            + "~G,0,100,0,100,50,500,100,1100,3,100";
    LoadedSystem priced = read(text, PRICED);

    // The best quadratic for a kink of |x| on [-1, 1] is 3/16 + 15/16 x².
    assertThat(priced.system().units().get(0).emissionsTPerH().at(50))
        .isCloseTo(50 + 10 * 3.0 / 16, within(0.01));
    assertThat(priced.warnings()).anyMatch(line -> line.contains("up to 1.72%"));
    assertThat(read(text, ReadOptions.NONE).warnings()).noneMatch(line -> line.contains("fitted"));
  }

  @Test
  void neverCountsCarbonTwice() throws IOException {
    String text = "Unit,Pmax,Linear,CO2 cost ($/MWh),CO2 (t/MWh)~G,100,30,20,0.4";

    assertThatThrownBy(() -> read(text, PRICED)).hasMessageContaining("count them twice");
    assertThatThrownBy(() -> read(text + "~~CO2 price ($/t),80", ReadOptions.NONE))
        .hasMessageContaining("count them twice");
    PowerSystem system = read(text + "~~CO2 price ($/t),50", ReadOptions.NONE).system();
    assertThat(system.emissions().pricePerT()).isZero();
    assertThat(system.units().get(0).omCostPerMwh()).isEqualTo(20);
  }

  @Test
  void readsSettingsWithTheirUnitsUnlessOptionsReplaceThem() throws IOException {
    String text =
        "Unit,Fuel,Pmax,Linear,Energy budget (GWh)~G,Gas,100,30,1.2~~Carbon price ($/kgCO2),0.08~CO2 cap,41,kt";
    LoadedSystem loaded = read(text, ReadOptions.NONE);

    assertThat(loaded.system().emissions()).isEqualTo(new EmissionPolicy(80, 41000));
    assertThat(loaded.system().units().get(0).maxEnergyMwh()).isEqualTo(1200);
    assertThat(loaded.system().units().get(0).fuelType()).isEqualTo("Gas");
    assertThat(SystemReport.warnings(loaded))
        .filteredOn(line -> line.contains("no unit has"))
        .hasSize(1);
    assertThat(read(text, PRICED.withEmissionCapT(7.0)).system().emissions())
        .isEqualTo(new EmissionPolicy(50, 7));
    assertThatThrownBy(() -> read(text.replace(",kt", ",t/yr"), ReadOptions.NONE))
        .hasMessageContaining("over the whole horizon");
    assertThatThrownBy(() -> read(text, ReadOptions.NONE.withEmissionPrice(-1.0)))
        .hasMessageContaining("--emission-price: emission_price is -1");
  }

  @ParameterizedTest
  @CsvSource({"pounds/tonne, 80", "pounds per tonne, 80", "pounds/kg, 0.08"})
  void poundsBeforeThePerAreMoney(String unit, String price) throws IOException {
    LoadedSystem loaded =
        read("Unit,Pmax,Linear~G,100,30~~Carbon price (" + unit + ")," + price, ReadOptions.NONE);
    assertThat(loaded.system().emissions().pricePerT()).isEqualTo(80);
  }
}
