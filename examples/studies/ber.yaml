# Bit error rates: a systematic code has the block error rate of the plain one, but fewer wrong bits.
title: Systematic polar codes
code: polar:n=128,k=64
vary: code.systematic=off,on
ebn0: 1:0.5:4
errors: 200
chains:
  - {label: SC, decoder: sc}
  - {label: SCL, decoder: "scl:list=8"}
figures:
  - {y: ber, style: ieee}
