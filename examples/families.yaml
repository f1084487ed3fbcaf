# The best (128,64) code of each family, each with a decoder that suits it, beside the bounds.
title: Code families at (128,64)
# The fast chains get more errors, so that they run long enough to be timed for report --cost.
errors: 50
frames: 5e7
target: 1e-4
bounds: [meta_converse, rcu, normal_approx]
chains:
  - {label: "Deep polar, list 8", code: dp-128-64-list8, decoder: "scl:list=8", errors: 2000, ebn0: "2, 2.5, 3, 3.5, 3.65"}
  - {label: "Deep polar with CRC, list 256", code: ca-dp-128-64, decoder: "scl:list=256", errors: 400, ebn0: "2, 2.5, 3, 3.2"}
  - {label: "PAC, list 256", code: pac-128-64, decoder: "scl:list=256", errors: 400, ebn0: "2, 2.5, 3, 3.2"}
  - {label: "5G polar, list 32", code: "nr-uci:a=64,e=128", decoder: "scl:list=32", errors: 800, ebn0: "2, 2.5, 3, 3.5, 3.65"}
  - {label: "5G LDPC, BP", code: "nr-ldpc:k=64,n=128", decoder: "bp:give-up=off", errors: 200, ebn0: "2, 2.5, 3, 3.5, 4, 4.25"}
  - {label: "5G LDPC, BP then OSD", code: "nr-ldpc:k=64,n=128", decoder: "fallback:first=(bp:rule=min-sum,iterations=10),then=(osd:order=3)", errors: 400, ebn0: "2, 2.5, 3, 3.5, 3.65"}
  - {label: "LTE turbo, max-log", code: "lte-turbo:k=64,e=128", decoder: "turbo:rule=max-log", errors: 500, ebn0: "2:0.5:4.5"}
  - label: Tail-biting with CRC, list Viterbi
    code: "conv:k=64,generators=561+753,crc=0x1565,puncture=1101101111110111111+1111111111011110110"
    ebn0: "2.5, 2.8, 3.1"
  - {label: "Extended BCH, OSD order 3", code: "ebch:n=128,k=64", decoder: "osd:order=3", ebn0: "2:0.5:3.5"}
