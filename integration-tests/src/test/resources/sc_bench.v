// An SC decoder of length 16 with LLRs of 4 bits inside and out, and its test bench. It prints the frames that differ.
module sc_bench;
  localparam N = 16, K = 8, FRAMES = 200, LIMIT = 7;
  localparam [N-1:0] FREE = 16'b1111_1100_1100_0000;

  reg signed [3:0] llrs [0:FRAMES*N-1];
  reg decoded [0:FRAMES*K-1];

  // The LLRs of the node of length m lie from m on.
  integer node [1:2*N-1];
  reg [N-1:0] word, inputs;

  function integer size(input integer value);
    size = value < 0 ? -value : value;
  endfunction

  task automatic decode(input integer first, input integer length);
    integer i, half, a, b, value;
    begin
      half = length / 2;
      if (length == 1) begin
        inputs[first] = FREE[first] && node[1] < 0;
        word[first] = inputs[first];
      end else begin
        for (i = 0; i < half; i = i + 1) begin
          a = node[length + i];
          b = node[length + half + i];
          value = size(a) < size(b) ? size(a) : size(b);
          node[half + i] = (a < 0) != (b < 0) ? -value : value;
        end
        decode(first, half);
        for (i = 0; i < half; i = i + 1) begin
          value = node[length + half + i] + (word[first + i] ? -node[length + i] : node[length + i]);
          node[half + i] = value > LIMIT ? LIMIT : value < -LIMIT ? -LIMIT : value;
        end
        decode(first + half, half);
        for (i = 0; i < half; i = i + 1) word[first + i] = word[first + i] ^ word[first + half + i];
      end
    end
  endtask

  integer frame, j, next, differing, same;
  initial begin
    $readmemh("llrs.hex", llrs);
    $readmemh("decoded.hex", decoded);
    differing = 0;
    for (frame = 0; frame < FRAMES; frame = frame + 1) begin
      for (j = 0; j < N; j = j + 1) node[N + j] = llrs[frame * N + j];
      decode(0, N);
      next = frame * K;
      same = 1;
      for (j = 0; j < N; j = j + 1)
        if (FREE[j]) begin
          if (inputs[j] !== decoded[next] || decoded[next] === 1'bx) same = 0;
          next = next + 1;
        end
      differing = differing + 1 - same;
    end
    $display("%0d of %0d differ", differing, FRAMES);
  end
endmodule
