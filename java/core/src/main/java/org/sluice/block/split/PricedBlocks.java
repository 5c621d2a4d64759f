package org.sluice.block.split;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import org.sluice.block.BlockRunner;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.nonsmooth.Blocks;

/**
 * Has all blocks solved where they live once the prices are known, and then repeats what each
 * wrote.
 */
public final class PricedBlocks<B> implements Blocks {
  private final BlockRunner.Loaded<B> loaded;
  private final BlockRunner.Pricer<B> pricer;
  private List<Written> written = List.of();

  public PricedBlocks(BlockRunner.Loaded<B> loaded, BlockRunner.Pricer<B> pricer) {
    this.loaded = loaded;
    this.pricer = pricer;
  }

  @Override
  public int count() {
    return loaded.count();
  }

  @Override
  public void prepare(double[] prices) {
    written = loaded.ask(task(pricer, prices.clone()));
  }

  private static <B> BlockRunner.Task<B, Written> task(
      BlockRunner.Pricer<B> pricer, double[] prices) {
    return block -> {
      var recorder = new Recorder();
      pricer.solve(block, prices, recorder);
      return new Written(recorder);
    };
  }

  @Override
  public void solve(int block, double[] prices, Solution solution) {
    Written own = written.get(block);
    solution.cost(own.cost);
    for (int k = 0; k < own.indices.length; k++) {
      if (own.isUse.get(k)) {
        solution.use(own.indices[k], own.amounts[k]);
      } else {
        solution.set(own.indices[k], own.amounts[k]);
      }
    }
  }

  private static final class Recorder implements Solution {
    final IntList indices = new IntList();
    final DoubleList amounts = new DoubleList();
    final BitSet isUse = new BitSet();
    double cost;

    @Override
    public void cost(double amount) {
      cost += amount;
    }

    @Override
    public void use(int row, double amount) {
      isUse.set(indices.size());
      set(row, amount);
    }

    @Override
    public void set(int variable, double value) {
      indices.add(variable);
      amounts.add(value);
    }
  }

  private static final class Written implements Serializable {
    private static final long serialVersionUID = 1;

    final double cost;
    final int[] indices;
    final double[] amounts;
    final BitSet isUse;

    Written(Recorder recorder) {
      cost = recorder.cost;
      indices = recorder.indices.toArray();
      amounts = recorder.amounts.toArray();
      isUse = recorder.isUse;
    }
  }
}
