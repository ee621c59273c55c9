format: 1
name: Fifteen units over a summer day, with solar, an outage and reserve
source: 'Units and losses: as in fifteen-unit.yaml. The load curve, the solar farm, the outage and the reserve are made up for this example.'
start: 2026-07-06T00:00
time_zone: Europe/Berlin
demand_mw: [2010, 1900, 1835, 1805, 1830, 1935, 2160, 2420, 2600, 2690, 2740, 2770,
  2760, 2730, 2700, 2690, 2740, 2850, 2930, 2900, 2790, 2620, 2390, 2160]
reserve_mw: 130
reserve_minutes: 10
units:
- name: G1
  min_mw: 150
  max_mw: 455
  cost: {constant: 671, linear: 10.1, quadratic: 0.000299}
  ramp_up_mw_per_h: 80
  ramp_down_mw_per_h: 120
  initial_mw: 400
- name: G2
  min_mw: 150
  max_mw: 455
  cost: {constant: 574, linear: 10.2, quadratic: 0.000183}
  ramp_up_mw_per_h: 80
  ramp_down_mw_per_h: 120
  initial_mw: 300
  prohibited_zones:
  - [185, 225]
  - [305, 335]
  - [420, 450]
- name: G3
  min_mw: 20
  max_mw: 130
  cost: {constant: 374, linear: 8.8, quadratic: 0.001126}
  ramp_up_mw_per_h: 130
  ramp_down_mw_per_h: 130
  initial_mw: 105
- name: G4
  min_mw: 20
  max_mw: 130
  cost: {constant: 374, linear: 8.8, quadratic: 0.001126}
  ramp_up_mw_per_h: 130
  ramp_down_mw_per_h: 130
  initial_mw: 100
- name: G5
  min_mw: 150
  max_mw: 470
  cost: {constant: 461, linear: 10.4, quadratic: 0.000205}
  ramp_up_mw_per_h: 80
  ramp_down_mw_per_h: 120
  initial_mw: 90
  prohibited_zones:
  - [180, 200]
  - [305, 335]
  - [390, 420]
- name: G6
  min_mw: 135
  max_mw: 460
  cost: {constant: 630, linear: 10.1, quadratic: 0.000301}
  ramp_up_mw_per_h: 80
  ramp_down_mw_per_h: 120
  initial_mw: 400
  prohibited_zones:
  - [230, 255]
  - [365, 395]
  - [430, 455]
- name: G7
  min_mw: 135
  max_mw: 465
  cost: {constant: 548, linear: 9.8, quadratic: 0.000364}
  ramp_up_mw_per_h: 80
  ramp_down_mw_per_h: 120
  initial_mw: 350
  # Out for an inspection from 10:00 to 15:00, and back at no more than 200 MW.
  available_mw: [465, 465, 465, 465, 465, 465, 465, 465, 465, 465, 0, 0, 0, 0, 0, 465, 465, 465, 465, 465, 465, 465, 465, 465]
  stop_limit_mw: 250
  start_limit_mw: 200
- name: G8
  min_mw: 60
  max_mw: 300
  cost: {constant: 227, linear: 11.2, quadratic: 0.000338}
  ramp_up_mw_per_h: 65
  ramp_down_mw_per_h: 100
  initial_mw: 95
- name: G9
  min_mw: 25
  max_mw: 162
  cost: {constant: 173, linear: 11.2, quadratic: 0.000807}
  ramp_up_mw_per_h: 60
  ramp_down_mw_per_h: 100
  initial_mw: 105
- name: G10
  min_mw: 25
  max_mw: 160
  cost: {constant: 175, linear: 10.7, quadratic: 0.001203}
  ramp_up_mw_per_h: 60
  ramp_down_mw_per_h: 100
  initial_mw: 110
- name: G11
  min_mw: 20
  max_mw: 80
  cost: {constant: 186, linear: 10.2, quadratic: 0.003586}
  ramp_up_mw_per_h: 80
  ramp_down_mw_per_h: 80
  initial_mw: 60
- name: G12
  min_mw: 20
  max_mw: 80
  cost: {constant: 230, linear: 9.9, quadratic: 0.005513}
  ramp_up_mw_per_h: 80
  ramp_down_mw_per_h: 80
  initial_mw: 40
  prohibited_zones:
  - [30, 40]
  - [55, 65]
- name: G13
  min_mw: 25
  max_mw: 85
  cost: {constant: 225, linear: 13.1, quadratic: 0.000371}
  ramp_up_mw_per_h: 80
  ramp_down_mw_per_h: 80
  initial_mw: 30
- name: G14
  min_mw: 15
  max_mw: 55
  cost: {constant: 309, linear: 12.1, quadratic: 0.001929}
  ramp_up_mw_per_h: 55
  ramp_down_mw_per_h: 55
  initial_mw: 20
- name: G15
  min_mw: 15
  max_mw: 55
  cost: {constant: 323, linear: 12.4, quadratic: 0.004447}
  ramp_up_mw_per_h: 55
  ramp_down_mw_per_h: 55
  initial_mw: 20
- name: Solar
  min_mw: 0
  max_mw: 400
  cost: {linear: 0}
  available_mw: [0, 0, 0, 0, 0, 10, 55, 130, 215, 290, 345, 375, 385, 370, 330, 270, 190, 110, 45, 10, 0, 0, 0, 0]
  max_reserve_mw: 0
losses:
  base_mva: 100
  b:
  - [0.0014, 0.0012, 0.0007, -0.0001, -0.0003, -0.0001, -0.0001, -0.0001, -0.0003, -0.0005, -0.0003, -0.0002, 0.0004, 0.0003, -0.0001, 0]
  - [0.0012, 0.0015, 0.0013, 0, -0.0005, -0.0002, 0, 0.0001, -0.0002, -0.0004, -0.0004, 0, 0.0004, 0.001, -0.0002, 0]
  - [0.0007, 0.0013, 0.0076, -0.0001, -0.0013, -0.0009, -0.0001, 0, -0.0008, -0.0012, -0.0017, 0, -0.0026, 0.0111, -0.0028, 0]
  - [-0.0001, 0, -0.0001, 0.0034, -0.0007, -0.0004, 0.0011, 0.005, 0.0029, 0.0032, -0.0011, 0, 0.0001, 0.0001, -0.0026, 0]
  - [-0.0003, -0.0005, -0.0013, -0.0007, 0.009, 0.0014, -0.0003, -0.0012, -0.001, -0.0013, 0.0007, -0.0002, -0.0002, -0.0024, -0.0003, 0]
  - [-0.0001, -0.0002, -0.0009, -0.0004, 0.0014, 0.0016, 0, -0.0006, -0.0005, -0.0008, 0.0011, -0.0001, -0.0002, -0.0017, 0.0003, 0]
  - [-0.0001, 0, -0.0001, 0.0011, -0.0003, 0, 0.0015, 0.0017, 0.0015, 0.0009, -0.0005, 0.0007, 0, -0.0002, -0.0008, 0]
  - [-0.0001, 0.0001, 0, 0.005, -0.0012, -0.0006, 0.0017, 0.0168, 0.0082, 0.0079, -0.0023, -0.0036, 0.0001, 0.0005, -0.0078, 0]
  - [-0.0003, -0.0002, -0.0008, 0.0029, -0.001, -0.0005, 0.0015, 0.0082, 0.0129, 0.0116, -0.0021, -0.0025, 0.0007, -0.0012, -0.0072, 0]
  - [-0.0005, -0.0004, -0.0012, 0.0032, -0.0013, -0.0008, 0.0009, 0.0079, 0.0116, 0.02, -0.0027, -0.0034, 0.0009, -0.0011, -0.0088, 0]
  - [-0.0003, -0.0004, -0.0017, -0.0011, 0.0007, 0.0011, -0.0005, -0.0023, -0.0021, -0.0027, 0.014, 0.0001, 0.0004, -0.0038, 0.0168, 0]
  - [-0.0002, 0, 0, 0, -0.0002, -0.0001, 0.0007, -0.0036, -0.0025, -0.0034, 0.0001, 0.0054, -0.0001, -0.0004, 0.0028, 0]
  - [0.0004, 0.0004, -0.0026, 0.0001, -0.0002, -0.0002, 0, 0.0001, 0.0007, 0.0009, 0.0004, -0.0001, 0.0103, -0.0101, 0.0028, 0]
  - [0.0003, 0.001, 0.0111, 0.0001, -0.0024, -0.0017, -0.0002, 0.0005, -0.0012, -0.0011, -0.0038, -0.0004, -0.0101, 0.0578, -0.0094, 0]
  - [-0.0001, -0.0002, -0.0028, -0.0026, -0.0003, 0.0003, -0.0008, -0.0078, -0.0072, -0.0088, 0.0168, 0.0028, 0.0028, -0.0094, 0.1283, 0]
  - [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  b0: [-0.0001, -0.0002, 0.0028, -0.0001, 0.0001, -0.0003, -0.0002, -0.0002, 0.0006, 0.0039, -0.0017, 0, -0.0032, 0.0067, -0.0064, 0]
  b00: 0.0055
