# Four ways to send a failed frame again. The first round has 96 message bits in about 128.
title: HARQ from (128,96)
code: dp-128-96-list8
decoder: "scl:list=8"
esn0: -6:0.5:4
errors: 0
frames: 2000
y: throughput
chains:
  - {label: Extension, harq: "extension:bits=32+32+64+128"}
  - {label: Chase combining, harq: "chase:rounds=3"}
  - {label: Inner layers, harq: incremental}
  - {label: 5G LDPC with its CRC, code: "nr-sch:a=96,g=144", decoder: bp, harq: "incremental:rounds=3"}
