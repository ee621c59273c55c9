format: 1
name: fleet
currency: "$"
interval_minutes: 60
start: "2026-07-06T00:00"
time_zone: "Europe/Berlin"
demand_mw: [190, 190, 190, 190, 190, 190, 190, 190, 190, 190, 190, 190,
        190, 190, 190, 190, 190, 190, 190, 190, 190, 190, 190, 190]
units:
  - name: Slow
    min_mw: 50
    max_mw: 300
    cost: {constant: 0, linear: 10, quadratic: 0}
    ramp_up_mw_per_h: 20
    ramp_down_mw_per_h: 20
    initial_mw: 180
  - name: Quick
    min_mw: 10
    max_mw: 300
    cost: {constant: 0, linear: 30, quadratic: 0}
