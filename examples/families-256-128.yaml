# The families at twice the length, at the points about a BLER of 1e-4.
title: Code families at (256,128)
errors: 50
frames: 1e6
target: 1e-4
bounds: [meta_converse]
chains:
  - {label: "Deep polar, list 32", code: "deep-polar:n=256,k=128", decoder: "scl:list=32", ebn0: "2.9, 3.15"}
  - {label: "5G polar, list 32", code: "nr-uci:a=128,e=256", decoder: "scl:list=32", ebn0: "2.5, 2.9, 3.05"}
  - {label: "5G LDPC, BP", code: "nr-ldpc:k=128,n=256", decoder: "bp:give-up=off", ebn0: "3.3, 3.55"}
  - {label: "LTE turbo, max-log", code: "lte-turbo:k=128,e=256", decoder: "turbo:rule=max-log", ebn0: "3.2, 3.7"}
  - {label: "Tail-biting, memory 8, WAVA", code: "conv:k=128,generators=515+677", decoder: wava, ebn0: "3.4, 3.9"}
