package org.sluice.block.split;

import org.jspecify.annotations.Nullable;
import org.sluice.block.BlockProblem;
import org.sluice.block.BlockRunner;
import org.sluice.block.model.Limits;

/**
 * A block-angular problem as the methods take it.
 *
 * @param sink null if the values are to travel
 */
public record Pieces(
    int count,
    BlockRunner.Loader<Piece> loader,
    Limits links,
    BlockRunner runner,
    BlockProblem.@Nullable Sink sink) {}
