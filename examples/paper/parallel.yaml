# Every code with 32 patterns and a list of 2 for each.
title: Parallel SCL, N = 128, 32 patterns, list 2
decoder: "parallel-scl:list=2,bits=5"
ebn0: 1:0.5:5
errors: 400
frames: 4e6
stop-bler: 1e-4
target: [1e-3, 1e-4]
chains:
  - {label: "Deep polar K=29", code: "dp-128-29-parallel"}
  - {label: "PAC K=29", code: "pac-128-29"}
  - {label: "CA-polar K=29", code: "ca-polar:n=128,k=29,crc=crc6"}
  - {label: "Deep polar K=64", code: "dp-128-64-parallel"}
  - {label: "PAC K=64", code: "pac-128-64"}
  - {label: "CA-polar K=64", code: "ca-polar:n=128,k=64,crc=crc6"}
