# The twelve sizes of the ISTC 2025 implementation contest. docs/long-codes.md has the results.
title: The contest grid
find-bler: 1e-3
errors: 50
chains:
  - {label: "Deep polar (256,64)", code: "deep-polar:e=256,k=64,design=long", ebn0: 1.75}
  - {label: "5G polar (256,64)", code: "nr-uci:a=64,e=256", decoder: "adaptive-scl:list=32", ebn0: 2.25}
  - {label: "5G LDPC (256,64)", code: "nr-ldpc:k=64,n=256", ebn0: 2.25}
  - {label: "Deep polar (512,128)", code: "deep-polar:e=512,k=128,design=long", ebn0: 1.25}
  - {label: "5G polar (512,128)", code: "nr-uci:a=128,e=512", decoder: "adaptive-scl:list=32", ebn0: 1.75}
  - {label: "5G LDPC (512,128)", code: "nr-ldpc:k=128,n=512", ebn0: 1.75}
  - {label: "Deep polar (1024,256)", code: "deep-polar:e=1024,k=256,design=long", ebn0: 0.75}
  - {label: "5G polar (1024,256)", code: "nr-uci:a=256,e=1024", decoder: "adaptive-scl:list=32", ebn0: 1.25}
  - {label: "5G LDPC (1024,256)", code: "nr-ldpc:k=256,n=1024", ebn0: 1.25}
  - {label: "Deep polar (2048,512)", code: "deep-polar:e=2048,k=512,design=long", ebn0: 0.5}
  - {label: "5G polar (2048,512)", code: "nr-uci:a=512,e=2048", decoder: "adaptive-scl:list=32", ebn0: 1.0}
  - {label: "5G LDPC (2048,512)", code: "nr-ldpc:k=512,n=2048", ebn0: 1.0}
  - {label: "Deep polar (128,64)", code: "deep-polar:e=128,k=64,design=long", ebn0: 2.5}
  - {label: "5G polar (128,64)", code: "nr-uci:a=64,e=128", decoder: "adaptive-scl:list=32", ebn0: 3.0}
  - {label: "5G LDPC (128,64)", code: "nr-ldpc:k=64,n=128", ebn0: 3.0}
  - {label: "Deep polar (256,128)", code: "deep-polar:e=256,k=128,design=long", ebn0: 2}
  - {label: "5G polar (256,128)", code: "nr-uci:a=128,e=256", decoder: "adaptive-scl:list=32", ebn0: 2.5}
  - {label: "5G LDPC (256,128)", code: "nr-ldpc:k=128,n=256", ebn0: 2.5}
  - {label: "Deep polar (512,256)", code: "deep-polar:e=512,k=256,design=long", ebn0: 1.75}
  - {label: "5G polar (512,256)", code: "nr-uci:a=256,e=512", decoder: "adaptive-scl:list=32", ebn0: 2.25}
  - {label: "5G LDPC (512,256)", code: "nr-ldpc:k=256,n=512", ebn0: 2.25}
  - {label: "Deep polar (1024,512)", code: "deep-polar:e=1024,k=512,design=long", ebn0: 1.5}
  - {label: "5G polar (1024,512)", code: "nr-uci:a=512,e=1024", decoder: "adaptive-scl:list=32", ebn0: 2.0}
  - {label: "5G LDPC (1024,512)", code: "nr-ldpc:k=512,n=1024", ebn0: 2.0}
  - {label: "Deep polar (80,64)", code: "deep-polar:e=80,k=64,design=long", ebn0: 4.75}
  - {label: "5G polar (80,64)", code: "nr-uci:a=64,e=80", decoder: "adaptive-scl:list=32", ebn0: 5.25}
  - {label: "5G LDPC (80,64)", code: "nr-ldpc:k=64,n=80", ebn0: 5.25}
  - {label: "Deep polar (160,128)", code: "deep-polar:e=160,k=128,design=long", ebn0: 4}
  - {label: "5G polar (160,128)", code: "nr-uci:a=128,e=160", decoder: "adaptive-scl:list=32", ebn0: 4.5}
  - {label: "5G LDPC (160,128)", code: "nr-ldpc:k=128,n=160", ebn0: 4.5}
  - {label: "Deep polar (320,256)", code: "deep-polar:e=320,k=256,design=long", ebn0: 3.5}
  - {label: "5G polar (320,256)", code: "nr-uci:a=256,e=320", decoder: "adaptive-scl:list=32", ebn0: 4.0}
  - {label: "5G LDPC (320,256)", code: "nr-ldpc:k=256,n=320", ebn0: 4.0}
  - {label: "Deep polar (640,512)", code: "deep-polar:e=640,k=512,design=long", ebn0: 3.25}
  - {label: "5G polar (640,512)", code: "nr-uci:a=512,e=640", decoder: "adaptive-scl:list=32", ebn0: 3.75}
  - {label: "5G LDPC (640,512)", code: "nr-ldpc:k=512,n=640", ebn0: 3.75}
