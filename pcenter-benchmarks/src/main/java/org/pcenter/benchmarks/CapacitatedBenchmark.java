package org.pcenter.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pcenter.capacitated.CapacitatedSolver;
import org.pcenter.model.Instance;
import org.pcenter.solve.Result;

/** A fixed number of steps of the capacitated search, from the instance to a verified result. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(1)
public class CapacitatedBenchmark {
  private final Instance instance = Inputs.capacitated("KIV/n1000p100i1");

  @Benchmark
  public Result twentyThousandSteps() {
    return new CapacitatedSolver().solve(instance, Inputs.searchOnly().iterations(20_000).build());
  }
}
