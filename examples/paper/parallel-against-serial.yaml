# Deep polar codes with 32 small lists against CA-polar codes with one large list.
title: Parallel against serial list decoding, N = 128
ebn0: 1:0.5:4.5
errors: 400
frames: 4e6
stop-bler: 1e-4
target: [1e-3, 1e-4]
chains:
  - {label: "Deep polar K=29, parallel list 2", code: "dp-128-29-parallel", decoder: "parallel-scl:list=2"}
  - {label: "CA-polar K=29, list 16", code: "ca-polar:n=128,k=29,crc=crc6", decoder: "scl:list=16"}
  - {label: "CA-polar K=29, list 32", code: "ca-polar:n=128,k=29,crc=crc6", decoder: "scl:list=32"}
  - {label: "Deep polar K=64, parallel list 4", code: "dp-128-64-parallel", decoder: "parallel-scl:list=4"}
  - {label: "CA-polar K=64, list 16", code: "ca-polar:n=128,k=64,crc=crc6", decoder: "scl:list=16"}
  - {label: "CA-polar K=64, list 32", code: "ca-polar:n=128,k=64,crc=crc6", decoder: "scl:list=32"}
