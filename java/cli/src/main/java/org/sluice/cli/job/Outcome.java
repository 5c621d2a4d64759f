package org.sluice.cli.job;

import java.util.List;
import org.sluice.cli.display.ResultText;
import org.sluice.io.result.Summary;
import org.sluice.io.result.Tabulation;

/**
 * A solution as it stands on the instance's file, ready to be printed and stored.
 *
 * @param warnings what the user should know of the run, such as why the file's own rows do not bear
 *     out the solver's status
 */
public record Outcome(Summary summary, ResultText text, Tabulation tables, List<String> warnings) {}
