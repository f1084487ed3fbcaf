# The paper's (128,64) codes against CA-polar and PAC, down to error rates that cannot be counted.
title: (128,64) with list 8, down to 1e-10
ebn0: 3:0.5:8
method: rare
stop-bler: 1e-10
target: [1e-4, 1e-6, 1e-8, 1e-10]
bounds: [meta_converse]
decoder: "scl:list=8"
chains:
  - {label: Deep polar, code: dp-128-64}
  - {label: Deep polar with a CRC, code: ca-dp-128-64}
  - {label: CA-polar, code: "ca-polar:n=128,k=64,crc=crc6"}
  - {label: PAC, code: pac-128-64}
