# How cost grows with the list and with N, and the latency of parallel SCL: linklab bench examples/cost.yaml --time 0.5s
title: Cost by list size, length and decoder
ebn0: 3
code: "ca-polar:n=128,k=64,crc=crc6"
chains:
  - decoder: ["scl:list=2", "scl:list=4", "scl:list=16", "scl:list=64", "scl:list=256"]
  - decoder: ["scl:list=2,shortcuts=off", "scl:list=16,shortcuts=off", "scl:list=32,shortcuts=off", "scl:list=256,shortcuts=off"]
  - code: ["ca-polar:n=32,k=16", "ca-polar:n=512,k=256", "ca-polar:n=2048,k=1024", "ca-polar:n=8192,k=4096"]
    decoder: "scl:list=8,shortcuts=off"
  - code: dp-128-64-parallel
    decoder: ["scl:list=128,shortcuts=off", "parallel-scl:list=4,shortcuts=off", "parallel-scl:list=4,shortcuts=off,threads=2"]
