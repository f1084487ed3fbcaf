# The families at a high rate, at the points about a BLER of 1e-4.
title: Code families at (128,96)
errors: 50
frames: 1e6
target: 1e-4
bounds: [meta_converse]
chains:
  - {label: "Deep polar, list 32", code: dp-128-96-list8, decoder: "scl:list=32", ebn0: "4.2, 4.6"}
  - {label: "5G polar, list 32", code: "nr-uci:a=96,e=128", decoder: "scl:list=32", ebn0: "4.5, 5"}
  - {label: "5G LDPC, BP", code: "nr-ldpc:k=96,n=128", decoder: "bp:give-up=off", ebn0: "6, 6.5"}
  - {label: "LTE turbo, max-log", code: "lte-turbo:k=96,e=128", decoder: "turbo:rule=max-log", ebn0: "6.25, 7"}
  - {label: "Tail-biting, memory 8, WAVA", code: "conv:k=96,generators=561+753,puncture=111+100", decoder: wava, ebn0: "4.5, 5.1"}
  - {label: "Shortened BCH, OSD order 2", code: "bch:n=128,k=96", decoder: "osd:order=2", ebn0: "4.1, 4.6"}
