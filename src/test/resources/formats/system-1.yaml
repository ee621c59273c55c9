# Every key of format 1. This file is frozen: every later release must read it as it is.
format: 1
name: "Load test: every key"
source: free text
currency: €
interval_minutes: 30
start: 2026-10-25T02:00+01:00
time_zone: Europe/Berlin
demand_mw: [700, 660, 760]
reserve_mw: [40, 35, 45]
reserve_minutes: 10
units:
  - name: G1
    min_mw: 100
    max_mw: 500
    cost: {constant: 240, linear: 7, quadratic: 0.007}
    valve_point: {amplitude: 300, frequency: -0.035}
    ramp_up_mw_per_h: 80
    ramp_down_mw_per_h: 120
    initial_mw: 440
    prohibited_zones: [[210, 240], [350.125, 380]]
    max_reserve_mw: 30
    available_mw: 480
  - name: G2
    min_mw: 50
    max_mw: 200
    cost_points: [[50, 610], [120, 1290], [200, 2150]]
    fuel_price: 3.9
    om_cost_per_mwh: 2
    available_mw: [.inf, 0, 150]
    start_limit_mw: 80
    stop_limit_mw: 180
  - name: G3
    min_mw: 100
    max_mw: 250
    fuel_price: 1.3
    fuels:
      - {to_mw: 196, cost: {constant: 27, linear: 9, quadratic: 0.002}, fuel_price: 1.1}
      - {to_mw: 250, cost: {constant: 21, linear: 8, quadratic: 0.009}, valve_point: {amplitude: 20, frequency: 0.1}}
losses:
  base_mva: 100
  b: [[0.0017, 0.0012, 0.0007], [0.0011, 0.0014, 0.0009], [0.0007, 0.0009, 0.0031]]
  b0: [-0.0004, -0.0001, 0.0007]
  b00: 0.0056
