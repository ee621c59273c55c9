units:
  - {name: Slow, min_mw: 50, max_mw: 300, cost: {linear: 10}, ramp_up_mw_per_h: 20, ramp_down_mw_per_h: 20}
  - {name: Quick, min_mw: 10, max_mw: 300, cost: {linear: 30}}
