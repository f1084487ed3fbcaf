# Deep polar against PAC and CA-polar codes, with a small list and a large one.
title: Against PAC codes, N = 128
ebn0: 1:0.5:4.5
errors: 400
frames: 4e6
stop-bler: 1e-4
target: [1e-3, 1e-4]
bounds: [normal_approx, meta_converse]
figures:
  - {y: bler, panel: [k, decoder.list]}
chains:
  - {label: "Deep polar K=29, list 8", code: "dp-128-29", decoder: "scl-bpc:list=8"}
  - {label: "PAC K=29, list 8", code: "pac-128-29", decoder: "scl:list=8"}
  - {label: "CA-polar K=29, list 8", code: "ca-polar:n=128,k=29,crc=crc6", decoder: "scl:list=8"}
  - {label: "Deep polar K=29, list 32", code: "dp-128-29", decoder: "scl-bpc:list=32"}
  - {label: "PAC K=29, list 32", code: "pac-128-29", decoder: "scl:list=32"}
  - {label: "CA-polar K=29, list 32", code: "ca-polar:n=128,k=29,crc=crc6", decoder: "scl:list=32"}
  - {label: "Deep polar K=64, list 8", code: "dp-128-64", decoder: "scl-bpc:list=8"}
  - {label: "PAC K=64, list 8", code: "pac-128-64", decoder: "scl:list=8"}
  - {label: "CA-polar K=64, list 8", code: "ca-polar:n=128,k=64,crc=crc6", decoder: "scl:list=8"}
  - {label: "CA deep polar K=64, list 256", code: "ca-dp-128-64", decoder: "scl-bpc:list=256"}
  - {label: "PAC K=64, list 256", code: "pac-128-64", decoder: "scl:list=256"}
  - {label: "CA-polar K=64, list 256", code: "ca-polar:n=128,k=64,crc=crc6", decoder: "scl:list=256"}
