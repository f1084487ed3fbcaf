# The default deep polar design against CA-polar with CRC6, near BLER 1e-3.
title: The default design against CA-polar, list 8
decoder: "scl:list=8"
errors: 400
chains:
  - {code: ["deep-polar:n=32,k=16", "ca-polar:n=32,k=16"], ebn0: 4.5}
  - {code: ["deep-polar:n=64,k=32", "ca-polar:n=64,k=32"], ebn0: 3.75}
  - {code: ["deep-polar:n=128,k=32", "ca-polar:n=128,k=32"], ebn0: 3}
  - {code: ["deep-polar:n=128,k=96", "ca-polar:n=128,k=96"], ebn0: 4}
  - {code: ["deep-polar:n=256,k=64", "ca-polar:n=256,k=64"], ebn0: 2.25}
  - {code: ["deep-polar:n=256,k=128", "ca-polar:n=256,k=128"], ebn0: 2.75}
  - {code: ["deep-polar:n=512,k=256", "ca-polar:n=512,k=256"], ebn0: 2.5}
  - {code: ["deep-polar:n=1024,k=512", "ca-polar:n=1024,k=512"], ebn0: 2}
  - {code: ["deep-polar:n=1024,k=768", "ca-polar:n=1024,k=768"], ebn0: 3.25}
  - {code: ["deep-polar:n=2048,k=1024", "ca-polar:n=2048,k=1024"], ebn0: 1.75}
