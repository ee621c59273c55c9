# A column mapping of format 1. This file is frozen: every later release must read it as it is.
format: 1
columns:
  "Kraftwerk": name
  "Nennleistung (kW)": max_mw
  "Gradient": ramp (MW/min)
  "Pmax alt": ignore
