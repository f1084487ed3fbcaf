# The throughput of some schemes with up to four transmissions, and the best of them at each SNR.
title: Link adaptation on TDL-C, two antennas
code: nr-sch:rb=2,symbols=12,dmrs=12
decoder: bp:rule=min-sum,iterations=20
channel: tdl
harq: incremental
vary: code.mcs=0,4,9,13,16,22,28
esn0: -8:2:24
errors: 0
frames: 256
y: envelope
