# Four families at (128,64), each with a decoder that suits it, beside the bounds.
title: Four (128,64) codes
ebn0: 1:0.5:3
errors: 100
frames: 1e6
bounds: [normal_approx, meta_converse, rcu]
chains:
  - {label: "Deep polar, list 32", code: dp-128-64, decoder: "scl-bpc:list=32"}
  - {label: "PAC, list 32", code: pac-128-64, decoder: "scl:list=32"}
  - {label: "5G NR uplink, list 32", code: "nr-uci:a=64,e=128", decoder: "scl:list=32"}
  - {label: "Extended BCH, OSD order 3", code: "ebch:n=128,k=64", decoder: "osd:order=3"}
