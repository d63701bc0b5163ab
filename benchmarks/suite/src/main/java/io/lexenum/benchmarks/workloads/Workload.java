package io.lexenum.benchmarks.workloads;

import io.lexenum.benchmarks.drivers.Input;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Inputs for one token set that are timed together. */
public record Workload(String name, String tokenSet, List<Input> inputs) {
  /** The size in UTF-8. */
  public long bytes() {
    return inputs.stream().mapToLong(input -> input.bytes().length).sum();
  }

  public Input[] toArray() {
    return inputs.toArray(new Input[0]);
  }

  /** Writes the inputs for another process: their count, then the length and bytes of each. */
  public void write(Path file) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeInt(inputs.size());
      for (Input input : inputs) {
        out.writeInt(input.bytes().length);
        out.write(input.bytes());
      }
    }
  }

  public static Input[] read(Path file) throws IOException {
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      Input[] inputs = new Input[in.readInt()];
      for (int i = 0; i < inputs.length; i++) {
        inputs[i] = new Input(in.readNBytes(in.readInt()));
      }
      return inputs;
    }
  }
}
