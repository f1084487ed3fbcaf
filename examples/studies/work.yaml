# The work of three kinds of decoder at (128,64), in the counter that they share.
title: Work per frame
ebn0: 1.5:0.5:4
errors: 0
frames: 4000
chains:
  - {label: "PAC, SCL 32", code: pac-128-64, decoder: "scl:list=32"}
  - {label: "PAC, Fano", code: pac-128-64, decoder: "fano:limit=100000"}
  - {label: "5G LDPC, BP", code: "nr-ldpc:k=64,n=128", decoder: bp}
figures:
  - {y: updates, style: ieee}
